import type { Class, Variable } from '../outline/outline';
import { findOutsideAngles, type Tree } from '../text/token-trees';
import type { Found, NameResolver } from './name-resolver';
import { withoutThis } from './steps';

/** The second argument of `Initializers::Add`. */
export interface Pointer {
  /** The chain of field names: `['options_', 'size']` for `&options_.size`. */
  fields: readonly string[];
  /** The type that the outermost cast points to. */
  cast: readonly Tree[] | undefined;
  isNull: boolean;
}

const MAX_POINTER_TOKENS = 40;

export function parsePointer(written: readonly Tree[] = []): Pointer {
  const trees = withoutThis(written).slice(0, MAX_POINTER_TOKENS);
  const [first, second] = trees;
  if (first?.text === '&') return parsePointer(trees.slice(1));
  if (first?.text === '(' && !second) return parsePointer(first.children);
  if (first?.text === '(') return { ...parsePointer(trees.slice(1)), cast: first.children?.slice(0, -1) };
  if (first?.text.endsWith('_cast') && second?.text === '<') {
    const end = findOutsideAngles(trees, ['>']);
    return { ...parsePointer(trees[end + 1]?.children), cast: trees.slice(2, end - 1) };
  }
  const isNull = ['nullptr', 'NULL', '0'].includes(first?.text);
  const parts = trees.filter(({ text }, index) => text !== '.' && text !== '::' && trees[index + 1]?.text !== '::');
  return { fields: isNull ? [] : parts.map(({ text }) => text), cast: undefined, isNull };
}

/** Finds the last field of a chain such as `options_.size`. */
export function findField(
  fields: readonly string[],
  start: Found<Class>,
  names: NameResolver,
): Found<Variable> | undefined {
  let field: Found<Variable> | undefined;
  for (const name of fields) {
    const owner = field ? names.classOf({ type: field.entity.type, context: field.context }) : start;
    let found = owner && names.member(owner, name);
    // A template class accesses the fields of its base class with `using Base::size_;`.
    if (found?.entity.kind === 'alias' && found.entity.target)
      found = names.find(found.entity.target.path, found.context);
    if (found?.entity.kind !== 'variable') return undefined;
    field = { entity: found.entity, context: found.context };
  }
  return field;
}
