import type { Token } from '../syntax/tokenize';
import { childrenOf, type Node, type Tree } from '../syntax/tree';

/** A pair of brackets. */
export interface Group {
  opening: Token;
  /** The width when printed on one line, including the following comma or semicolon. */
  width: number;
  /** False for an empty pair, and for a member's parentheses, which stay next to their value. */
  mayBreak: boolean;
  mustBreak: boolean;
  /** True for a list of numbers, which is printed with as many on each line as fit. */
  fillsLines: boolean;
}

/** Returns the groups, keyed by opening bracket. The tree must have no syntax errors. */
export function findGroups({ tokens, statements }: Tree): Map<Token, Group> {
  const breakable = new Map<number, Node>();
  const collect = (node: Node): void => {
    if (node.kind === 'spec' && node.members.length > 0) breakable.set(node.open.start, node);
    if (node.kind === 'list' && node.elements.length > 0) breakable.set(node.start, node);
    childrenOf(node).forEach(collect);
  };
  statements.forEach(collect);

  const groups = new Map<Token, Group>();
  const open: { group: Group; from: number }[] = [];
  const breakEnclosingGroups = (): void => open.forEach(({ group }) => (group.mustBreak ||= group.mayBreak));
  let width = 0;
  for (const [index, token] of tokens.entries()) {
    if (index > 0) width += spaceBetween(tokens[index - 1], token).length;
    if (token.kind === '(' || token.kind === '{') {
      const node = breakable.get(token.start);
      const fillsLines = node?.kind === 'list' && node.elements.every(({ kind }) => kind === 'number');
      const group = { opening: token, width: 0, mayBreak: node !== undefined, mustBreak: false, fillsLines };
      groups.set(token, group);
      open.push({ group, from: width });
      if (group.mayBreak && tokens[index + 1].startsLine) breakEnclosingGroups();
    }
    width += token.text.length;
    const innermost = open.at(-1);
    if (innermost === undefined) continue;
    if (token.kind === 'comment') {
      innermost.group.mustBreak = true;
      breakEnclosingGroups();
    } else if (isClosing(token)) {
      innermost.group.width = width - innermost.from + 1;
      open.pop();
    }
  }
  return groups;
}

/** Returns the space between two tokens on the same line. */
export function spaceBetween(previous: Token, token: Token): string {
  if (token.kind === 'comment') return ' ';
  const omitsSpace = ['(', '{'].includes(previous.kind) || ['(', ')', '}', ',', ';', 'end'].includes(token.kind);
  return omitsSpace ? '' : ' ';
}

export function isClosing({ kind }: Token): boolean {
  return kind === ')' || kind === '}';
}
