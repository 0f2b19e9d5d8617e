import type { Span } from '../language-service';
import { matchAt } from '../match-at';

export type TokenKind = 'key' | 'equals' | 'value' | 'comment' | 'separator' | 'space' | 'newline';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
}

/** Any token may be empty: on a line without `=`, the whole text is the key. */
export interface Setting extends Span {
  key: Token;
  equals: Token;
  /** As written, with its quotes. */
  value: Token;
}

export interface Line extends Span {
  /** Concatenating the tokens of all lines reproduces the text. */
  tokens: Token[];
  /** More than one setting on a line is an error, but each is still parsed. */
  settings: Setting[];
}

// Text pasted from a web page can contain no-break spaces, and concatenated files can contain byte order marks.
const blank = '[ \\t\\u00a0\\ufeff]';
const gap = '[ \\t\\u00a0\\ufeff,;]';
const lineEnd = `(?<!${blank})${blank}*(?:[\\r\\n]|$)|(?<!${blank})${blank}+#`;
const nextKey = `[A-Za-z_]\\w*${blank}*=`;
const valueEnd = `${lineEnd}|(?<!${gap})${gap}+${nextKey}`;

const patterns: Record<TokenKind, RegExp> = {
  key: new RegExp(`[^\\r\\n]*?(?=(?<!${blank})${blank}*=|=|${lineEnd})`, 'y'),
  equals: /=/y,
  value: new RegExp(`(?:"[^"\\r\\n]*"|'[^'\\r\\n]*')?[^\\r\\n]*?(?=${valueEnd})`, 'y'),
  comment: /#[^\r\n]*/y,
  separator: new RegExp(`${gap}+(?=${nextKey})`, 'y'),
  space: new RegExp(`${blank}+`, 'y'),
  newline: /\r\n?|\n/y,
};
const noValue = new RegExp(`(?<=${blank})(?:#|${nextKey})|[\\r\\n]|$`, 'y');
const noSetting = /[#\r\n]|$/y;

/** Never fails, and keeps every character. There is always at least one line. */
export function parseConfig(text: string): Line[] {
  const lines = [parseLine(text, 0)];
  for (let [line] = lines; line.tokens.at(-1)?.kind === 'newline'; lines.push(line)) line = parseLine(text, line.end);
  return lines;
}

function parseLine(text: string, start: number): Line {
  const line: Line = { start, end: start, tokens: [], settings: [] };

  const peek = (pattern: RegExp): string | undefined => matchAt(pattern, text, line.end);

  function take(kind: TokenKind, taken = peek(patterns[kind]) ?? ''): Token {
    const token = { kind, text: taken, start: line.end, end: line.end + taken.length };
    if (taken !== '') line.tokens.push(token);
    line.end = token.end;
    return token;
  }

  take('space');
  while (peek(noSetting) === undefined) {
    const key = take('key');
    take('space');
    const equals = take('equals');
    take('space');
    const value = peek(noValue) === undefined ? take('value') : take('value', '');
    const last = [value, equals].find((token) => token.text !== '') ?? key;
    line.settings.push({ start: key.start, end: last.end, key, equals, value });
    take('separator');
    take('space');
  }
  take('comment');
  take('newline');
  return line;
}
