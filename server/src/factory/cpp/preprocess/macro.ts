import type { Line, Token } from '../text/tokenize';

export interface Macro {
  name: string;
  file: string;
  /** Undefined for an object-like macro. */
  parameters: readonly string[] | undefined;
  /** True if the last parameter takes all the remaining arguments. */
  isVariadic: boolean;
  body: readonly Token[];
}

/** Returns undefined if the line is not a valid `#define`. */
export function parseMacro(line: Line): Macro | undefined {
  const [hash, directive, name, opener] = line;
  if (hash.text !== '#' || directive?.text !== 'define' || name?.kind !== 'word') return undefined;
  const named = { name: name.text, file: name.file };
  if (opener?.text !== '(' || opener.spaced) {
    return { ...named, parameters: undefined, isVariadic: false, body: line.slice(3) };
  }
  const end = line.findIndex(({ text }) => text === ')');
  if (end < 0) return undefined;
  const parameters = line.slice(4, end).flatMap(({ kind, text }) => (kind === 'word' ? [text] : []));
  const isVariadic = line[end - 1].text === '...';
  if (isVariadic && line[end - 2].kind !== 'word') parameters.push('__VA_ARGS__');
  return { ...named, parameters, isVariadic, body: line.slice(end + 1) };
}
