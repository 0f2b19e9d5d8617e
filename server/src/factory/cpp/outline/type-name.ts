import { findOutsideAngles, looksLikeMacro, splitAtCommas, type Tree } from '../text/token-trees';

/**
 * A type as written in the source. The path of `std::vector<int>` is `['std', 'vector']`. A leading `::` adds an empty
 * first part.
 */
export interface TypeName {
  path: readonly string[];
  templateArguments: readonly (TypeName | undefined)[];
}

const specifiers = new Set(
  `const volatile mutable static constexpr inline extern signed typename template class struct
   public protected private virtual`.split(/\s+/),
);
const MAX_TYPE_NAME_TOKENS = 200;

/** Returns undefined for anything that is not a named type, such as a pointer, `unsigned int` or `decltype(x)`. */
export function parseTypeName(trees: readonly Tree[] = []): TypeName | undefined {
  if (trees.length > MAX_TYPE_NAME_TOKENS) return undefined;
  let rest = trees.filter(({ text }) => !specifiers.has(text));
  while (looksLikeMacro(rest[0]) && rest[1]?.kind === 'word') rest = rest.slice(1);
  const path = rest[0]?.text === '::' ? [''] : [];
  rest = rest.slice(path.length);
  while (rest[0]?.kind === 'word') {
    path.push(rest[0].text);
    const end = rest[1]?.text === '<' ? findOutsideAngles(rest, ['>']) : 0;
    if (end === rest.length - 1)
      return { path, templateArguments: splitAtCommas(rest.slice(2, end)).map(parseTypeName) };
    if (rest[end + 1]?.text !== '::') return undefined;
    rest = rest.slice(end + 2);
  }
  return undefined;
}

/** Returns the qualified name at the end of `trees`: `Model::Updater` in `void Model::Updater`. */
export function trailingName(trees: readonly Tree[]): Tree[] {
  let start = trees.length - 1;
  if (trees[start]?.kind !== 'word') return [];
  while (trees[start - 1]?.text === '::') {
    let owner = start - 2;
    for (let angles = 0; owner >= 0 && (angles > 0 || trees[owner].text === '>'); owner--) {
      angles += Number(trees[owner].text === '>') - Number(trees[owner].text === '<');
    }
    if (trees[owner]?.kind !== 'word') break;
    start = owner;
  }
  return trees.slice(start);
}

export function lastName({ path }: TypeName): string {
  return path[path.length - 1];
}
