import type { Token } from './tokenize';

/** A token, or an opening bracket with all that it encloses. */
export interface Tree extends Token {
  children?: Tree[];
}

const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/** Deeper brackets are dropped, so that whatever walks a tree may recurse. */
const maximumDepth = 100;

/** A `}` also closes any `(` or `[` left open inside it, so that half-typed code spoils only its own block. */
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
    } else if (open.length < maximumDepth) {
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

/** The index of the first tree outside template arguments that has one of `texts`, or the length if there is none. */
export function findOutsideAngles(trees: readonly Tree[], texts: readonly string[]): number {
  let angles = 0;
  for (const [index, tree] of trees.entries()) {
    angles = anglesAfter(trees, index, angles);
    if (angles === 0 && texts.includes(tree.text)) return index;
  }
  return trees.length;
}

/** How many template argument lists are open after `trees[index]`, given how many were open before it. */
export function anglesAfter(trees: readonly Tree[], index: number, before: number): number {
  const { text } = trees[index];
  if (text === '>') return Math.max(0, before - 1);
  const opens = text === '<' && trees[index - 1]?.kind === 'word' && trees[index + 1]?.text !== '<';
  return opens ? before + 1 : before;
}

/** By convention only: for telling the use of a macro that we cannot see from a declaration. */
export function looksLikeMacro(token: Token | undefined): boolean {
  return token !== undefined && /^_*[A-Z][A-Z\d_]+$/.test(token.text);
}
