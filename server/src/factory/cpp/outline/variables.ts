import { findOutsideAngles, splitAtCommas, type Tree } from '../text/token-trees';
import type { Variable } from './outline';
import type { Statement } from './statements';
import { parseTypeName } from './type-name';

/** Parses a declaration such as `int width_ = 1, height_{2};`. Also used for typedefs, which have the same syntax. */
export function parseVariables(
  { trees, commentBefore, commentAfter }: Statement,
  scope: readonly string[],
): Variable[] {
  const declarators = splitAtCommas(trees).map(splitDeclarator);
  const specifiers = declarators[0]?.before.filter(({ text }, index, all) => !isPointer(text, index, all)) ?? [];
  if (specifiers.length === 0) return [];
  const type = parseTypeName(specifiers);
  const isConstant = specifiers.some(({ text }) => text === 'const' || text === 'constexpr');
  const commentsByLine = new Map(trees.flatMap((tree) => (tree.commentAfter ? [[tree.line, tree.commentAfter]] : [])));
  return declarators.flatMap(({ before, name, isArray, initialiser }): Variable[] => {
    if (name?.kind !== 'word') return [];
    const beside = commentsByLine.get(name.line) ?? commentAfter;
    return [
      {
        kind: 'variable',
        name,
        scope,
        type: isArray || before.at(-1)?.text === '*' ? undefined : type,
        isConstant,
        initialiser,
        comment: beside?.match(/^\/[/*][/*!]</) ? beside : (name.commentBefore ?? commentBefore ?? beside),
      },
    ];
  });
}

interface Declarator {
  before: Tree[];
  name: Tree | undefined;
  isArray: boolean;
  initialiser: Tree[] | undefined;
}

function splitDeclarator(trees: readonly Tree[]): Declarator {
  const end = findOutsideAngles(trees, ['=', '{', '(', '[', ':']);
  const start = trees.findIndex(({ text }, index) => index >= end && ['=', '{', '('].includes(text));
  return {
    before: trees.slice(0, Math.max(0, end - 1)),
    name: trees[end - 1],
    isArray: trees[end]?.text === '[',
    initialiser: start < 0 ? undefined : trees.slice(trees[start].text === '=' ? start + 1 : start),
  };
}

/** A trailing `*` applies only to the first variable, as in `int *a, b;`. */
function isPointer(text: string, index: number, before: readonly Tree[]): boolean {
  return text === '*' && index === before.length - 1;
}
