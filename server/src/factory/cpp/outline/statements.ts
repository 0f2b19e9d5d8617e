import { implementFactory, registerNamed } from '../text/infact-macros';
import { anglesAfter, looksLikeMacro, type Tree } from '../text/token-trees';

/** One declaration in a namespace or a class, without its attributes and its `;`. */
export interface Statement {
  trees: Tree[];
  commentBefore: string | undefined;
  commentAfter: string | undefined;
}

const attributes = ['__attribute__', '__declspec', 'alignas'];
const accessSpecifiers = ['public', 'protected', 'private'];

export function splitStatements(trees: readonly Tree[], className: string | undefined): Statement[] {
  const statements: Statement[] = [];
  for (let start = 0; start < trees.length;) {
    const { kept, end } = takeStatement(trees, start, className);
    const { commentBefore } = trees[start];
    if (kept.length > 0) statements.push({ trees: kept, commentBefore, commentAfter: trees[end - 1].commentAfter });
    start = end;
  }
  return statements;
}

export function isRegistration(trees: readonly Tree[], index: number): boolean {
  return [implementFactory, registerNamed].includes(trees[index].text) && trees[index + 1]?.text === '(';
}

function takeStatement(
  trees: readonly Tree[],
  start: number,
  className: string | undefined,
): { kept: Tree[]; end: number } {
  if (isAccessLabel(trees, start)) return { kept: [], end: start + 2 };
  if (isRegistration(trees, start)) {
    // Skip an IMPLEMENT_FACTORY that is followed by a body: it belongs to another framework.
    return { kept: trees[start + 2]?.text === '{' ? [] : trees.slice(start, start + 2), end: start + 2 };
  }
  const unknownMacro = trees[start].text === className ? 0 : lengthOfLoneMacro(trees, start);
  if (unknownMacro > 0) return { kept: [], end: start + unknownMacro };

  const kept: Tree[] = [];
  let shape: 'plain' | 'namespace' | 'assignment' | 'function' | 'constructor' = 'plain';
  for (let index = start, angles = 0; index < trees.length; index++) {
    const { text } = trees[index];
    if (text === ';') return { kept, end: index + 1 };
    if (isAccessLabel(trees, index) || isRegistration(trees, index)) return { kept, end: index };
    const attribute = shape === 'assignment' || text === className ? 0 : lengthOfAttribute(trees, index);
    if (attribute > 0) {
      index += attribute - 1;
      continue;
    }
    const previous = kept.at(-1);
    kept.push(trees[index]);
    angles = shape === 'plain' ? anglesAfter(trees, index, angles) : 0;
    if (angles > 0) continue;
    if (text === '{') {
      const initialisesMember = shape === 'constructor' && (previous?.kind === 'word' || previous?.text === '>');
      const isBlock = shape === 'plain' ? !previous || previous.kind === 'string' : shape !== 'assignment';
      if (isBlock && !initialisesMember) return { kept, end: index + 1 };
    } else if (shape === 'function' && text === ':') shape = 'constructor';
    else if (shape === 'plain' && text === 'namespace') shape = 'namespace';
    else if (shape === 'plain' && text === '=') shape = 'assignment';
    else if (shape === 'plain' && (text === '(' || text === 'operator')) shape = 'function';
  }
  return { kept, end: trees.length };
}

function isAccessLabel(trees: readonly Tree[], index: number): boolean {
  return accessSpecifiers.includes(trees[index].text) && trees[index + 1]?.text === ':';
}

/**
 * Returns the number of trees in an unknown macro that expands to whole declarations, such as `Q_OBJECT` or
 * `DISALLOW_COPY(Cow)`. Returns 0 if there is no such macro at `index`.
 */
function lengthOfLoneMacro(trees: readonly Tree[], index: number): number {
  const [name, next, afterNext] = [trees[index], trees.at(index + 1), trees.at(index + 2)];
  if (!looksLikeMacro(name) || !next) return 0;
  if (next.text === '(') return afterNext?.line === name.line && afterNext.kind === 'word' ? 0 : 2;
  return next.kind === 'word' && next.line > name.line && name.text.includes('_') ? 1 : 0;
}

/**
 * Returns the number of trees in the attribute at `index`, or 0 if there is none. Recognises `[[nodiscard]]`,
 * `__attribute__((packed))` and attribute macros such as `GUARDED_BY(mutex_)`.
 */
function lengthOfAttribute(trees: readonly Tree[], index: number): number {
  const tree = trees[index];
  if (tree.text === '[') return tree.children?.[0]?.text === '[' ? 1 : 0;
  if (trees[index + 1]?.text !== '(') return 0;
  const before = trees[index - 1]?.text;
  const isMacro = looksLikeMacro(tree) && before !== '::' && (tree.text.includes('_') || before === 'class');
  return isMacro || attributes.includes(tree.text) ? 2 : 0;
}
