import type { Token } from '../syntax/tokenize';
import { childrenOf, type Node, type Tree } from '../syntax/tree';

/** A pair of brackets. */
export interface Group {
  opening: Token;
  /** On one line, with the comma or semicolon that follows it. */
  width: number;
  /** False for a member's parentheses, which hug their value, and for an empty pair. */
  mayBreak: boolean;
  mustBreak: boolean;
  /** A list of numbers gets as many on a line as fit. */
  fillsLines: boolean;
}

/** By their opening brackets, for a tree without errors. */
export function groupsOf({ tokens, statements }: Tree): Map<Token, Group> {
  const breakable = new Map<number, Node>();
  const collect = (node: Node): void => {
    if (node.kind === 'spec' && node.members.length > 0) breakable.set(node.open.start, node);
    if (node.kind === 'list' && node.elements.length > 0) breakable.set(node.start, node);
    childrenOf(node).forEach(collect);
  };
  statements.forEach(collect);

  const groups = new Map<Token, Group>();
  const open: { group: Group; from: number }[] = [];
  const breakAround = (): void => open.forEach(({ group }) => (group.mustBreak ||= group.mayBreak));
  let width = 0;
  for (const [index, token] of tokens.entries()) {
    if (index > 0) width += spaceBetween(tokens[index - 1], token).length;
    if (token.kind === '(' || token.kind === '{') {
      const node = breakable.get(token.start);
      const fillsLines = node?.kind === 'list' && node.elements.every(({ kind }) => kind === 'number');
      const group = { opening: token, width: 0, mayBreak: node !== undefined, mustBreak: false, fillsLines };
      groups.set(token, group);
      open.push({ group, from: width });
      if (group.mayBreak && tokens[index + 1].startsLine) breakAround();
    }
    width += token.text.length;
    const innermost = open.at(-1);
    if (innermost === undefined) continue;
    if (token.kind === 'comment') {
      innermost.group.mustBreak = true;
      breakAround();
    } else if (isClosing(token)) {
      innermost.group.width = width - innermost.from + 1;
      open.pop();
    }
  }
  return groups;
}

/** On one line. */
export function spaceBetween(previous: Token, token: Token): string {
  if (token.kind === 'comment') return ' ';
  const hugs = ['(', '{'].includes(previous.kind) || ['(', ')', '}', ',', ';', 'end'].includes(token.kind);
  return hugs ? '' : ' ';
}

export function isClosing({ kind }: Token): boolean {
  return kind === ')' || kind === '}';
}
