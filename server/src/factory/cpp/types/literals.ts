import { parseTypeName } from '../outline/type-name';
import { splitAtCommas, type Tree } from '../text/token-trees';
import type { Context, NameResolver } from './name-resolver';

export type Literal = boolean | number | string | null | Literal[];

/** Returns the value of a named constant, or undefined if it is unknown. */
export type Constants = (trees: readonly Tree[]) => Literal | undefined;

const keywords = new Map<string, Literal>([
  ['true', true],
  ['false', false],
  ['nullptr', null],
  ['NULL', null],
]);
const escapes = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);
/** Guards against constants that are defined in terms of each other. */
const MAX_CONSTANT_LOOKUPS = 50;

/** Evaluates a literal, a list of literals or a constant. Returns undefined for any other expression. */
export function evaluate(trees: readonly Tree[], constants: Constants): Literal | undefined {
  const [first, second] = trees;
  if (!first) return undefined;
  if (trees.every(({ kind }) => kind === 'string')) return trees.map(({ text }) => unquote(text)).join('');
  if (trees.length === 2 && (first.text === '-' || first.text === '!')) {
    const value = evaluate([second], constants);
    if (first.text === '-') return typeof value === 'number' ? -value : undefined;
    return typeof value === 'boolean' ? !value : undefined;
  }
  if (trees.length > 1) return constants(trees);
  if (first.kind === 'number') return parseNumber(first.text);
  if (first.text === '(') return evaluate(first.children ?? [], constants);
  if (first.text !== '{') return keywords.has(first.text) ? keywords.get(first.text) : constants(trees);
  const parts = splitAtCommas(first.children).filter((part) => part.length > 0);
  const elements = parts.map((part) => evaluate(part, constants));
  return elements.every((element) => element !== undefined) ? elements : undefined;
}

/** Returns a lookup function for the constants that are visible in `context`. */
export function constantsIn(
  context: Context,
  names: NameResolver,
  budget = { lookups: MAX_CONSTANT_LOOKUPS },
): Constants {
  return (trees) => {
    const path = parseTypeName(trees)?.path;
    const found = path && budget.lookups-- > 0 ? names.find(path, context) : undefined;
    if (found?.entity.kind !== 'variable' || !found.entity.isConstant) return undefined;
    return unwrapScalar(evaluate(found.entity.initialiser ?? [], constantsIn(found.context, names, budget)));
  };
}

/** Unwraps a list of one element, because the value of `int size{3}` is 3 and not a list. */
export function unwrapScalar(value: Literal | undefined): Literal | undefined {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function parseNumber(text: string): number | undefined {
  const digits = text.replaceAll("'", '');
  const bare = digits.replace(/^0x/i.test(digits) ? /[ul]{1,3}$/i : /[ulf]{1,3}$/i, '');
  const value = /^0[0-7]+$/.test(bare) ? parseInt(bare, 8) : Number(bare);
  return Number.isFinite(value) ? value : undefined;
}

function unquote(text: string): string {
  if (!text.startsWith('"')) return text.slice(text.indexOf('(') + 1, text.lastIndexOf(')'));
  return text.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => escapes.get(escaped) ?? escaped);
}
