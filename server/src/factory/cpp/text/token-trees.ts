import type { Token } from './tokenize';

/** A token, or an opening bracket together with its contents. */
export interface Tree extends Token {
  children?: Tree[];
}

const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/** Deeper brackets are dropped, so that recursion over a tree cannot overflow the stack. */
const MAX_BRACKET_DEPTH = 100;

/** A `}` also closes any `(` or `[` left open in its block, so that incomplete code affects only that block. */
export function buildTrees(tokens: readonly Token[]): Tree[] {
  const top: Tree[] = [];
  const open: Tree[] = [];
  for (const token of tokens) {
    const siblings = open.at(-1)?.children ?? top;
    const opener = openers.get(token.text);
    if (opener !== undefined) {
      const index = open.findLastIndex(({ text }) => text === opener || text === '{');
      if (open[index]?.text !== opener) continue;
      open[index].commentAfter = token.commentAfter;
      open.length = index;
    } else if (!'([{'.includes(token.text)) {
      siblings.push(token);
    } else if (open.length < MAX_BRACKET_DEPTH) {
      const group = { ...token, children: [] };
      siblings.push(group);
      open.push(group);
    }
  }
  return top;
}

/** Splits at the commas that are outside template arguments. */
export function splitAtCommas(trees: readonly Tree[] = []): Tree[][] {
  const parts: Tree[][] = trees.length > 0 ? [[]] : [];
  let angles = 0;
  for (const [index, tree] of trees.entries()) {
    angles = anglesAfter(trees, index, angles);
    if (tree.text === ',' && angles === 0) parts.push([]);
    else parts[parts.length - 1].push(tree);
  }
  return parts;
}

/** Returns the index of the first tree outside template arguments whose text is in `texts`, or else `trees.length`. */
export function findOutsideAngles(trees: readonly Tree[], texts: readonly string[]): number {
  let angles = 0;
  for (const [index, tree] of trees.entries()) {
    angles = anglesAfter(trees, index, angles);
    if (angles === 0 && texts.includes(tree.text)) return index;
  }
  return trees.length;
}

/** Returns the number of template argument lists open after `trees[index]`, given the number open `before` it. */
export function anglesAfter(trees: readonly Tree[], index: number, before: number): number {
  const { text } = trees[index];
  if (text === '>') return Math.max(0, before - 1);
  const opens = text === '<' && trees[index - 1]?.kind === 'word' && trees[index + 1]?.text !== '<';
  return opens ? before + 1 : before;
}

/** Guesses from the upper-case naming convention. Used to distinguish an unknown macro from a declaration. */
export function looksLikeMacro(token: Token | undefined): boolean {
  return token !== undefined && /^_*[A-Z][A-Z\d_]+$/.test(token.text);
}
