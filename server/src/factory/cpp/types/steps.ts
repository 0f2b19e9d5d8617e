import type { Statement } from '../outline/statements';
import type { Tree } from '../text/token-trees';

/** A simple statement in a function's body. */
export interface Step extends Statement {
  /** True if the statement is inside an `if`, a loop or an `#if`, and so may not run. */
  isConditional: boolean;
}

const controlKeywords = ['if', 'else', 'for', 'while', 'switch'];

/** Returns the statements of a body and of its nested blocks, in order, with `this->` removed. */
export function stepsOf(body: Tree | undefined): Step[] {
  const trees = body?.children ?? [];
  const steps: Step[][] = [];
  let current: Tree[] = [];
  let isControlled = false;
  for (const [index, tree] of trees.entries()) {
    const isConditional: boolean = isControlled || (current[0] ?? tree).conditions > (body?.conditions ?? 0);
    if (current.length === 0 && controlKeywords.includes(tree.text)) isControlled = true;
    else if (current.length === 0 && tree.text === '{') {
      steps.push(stepsOf(tree).map((step) => ({ ...step, isConditional: isConditional || step.isConditional })));
      isControlled = false;
    } else if (tree.text === ';' || index === trees.length - 1) {
      const all = tree.text === ';' ? current : [...current, tree];
      const comments = { commentBefore: all[0]?.commentBefore, commentAfter: tree.commentAfter };
      if (all.length > 0) steps.push([{ trees: withoutThis(all), ...comments, isConditional }]);
      current = [];
      isControlled = false;
    } else if (current.length > 0 || !isBlockHead(trees, index)) current.push(tree);
  }
  return steps.flat();
}

export function withoutThis(trees: readonly Tree[]): Tree[] {
  const isThis = (index: number): boolean => trees[index]?.text === 'this' && trees[index + 1]?.text === '->';
  return trees.filter((_, index) => !isThis(index) && !isThis(index - 1));
}

function isBlockHead(trees: readonly Tree[], index: number): boolean {
  const { text } = trees[index];
  return text === 'do' || (text === '(' && controlKeywords.includes(trees[index - 1]?.text));
}
