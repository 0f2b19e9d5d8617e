import { replaceWith } from '../../edits';
import type { Fix } from '../../language-service';
import type { Token } from '../syntax/tokenize';

/** Advice on a string that names no file and has backslashes, as a path copied on Windows does. */
export function adviseOnBackslashes(token: Token): { advice: string; fix: Fix } | undefined {
  const escaped = Array.from(token.text.matchAll(/\\([^])/g), ([, kept]) => kept).filter((kept) => kept !== '"');
  const isDoubled = escaped.every((kept) => kept === '\\');
  // On Windows, doubled backslashes are a correct way to write a path.
  if (escaped.length === 0 || (isDoubled && process.platform === 'win32')) return undefined;
  // A network path starts with two separators, whether or not they were doubled.
  const withServer = token.text.replace(isDoubled ? /^"\\{4}/ : /^"\\{2}/, '"//');
  const slashed = withServer.replace(/\\"|\\\\?/g, (match) => (match === '\\"' ? match : '/'));
  const cause = isDoubled
    ? 'Only Windows takes a backslash for the end of a folder name.'
    : 'In a string, a backslash escapes the next character, and is dropped.';
  return { advice: `${cause} Write the path with "/": ${slashed}`, fix: replaceWith(token, slashed) };
}
