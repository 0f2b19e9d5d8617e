import type { Span } from '../../language-service';
import { matchAt } from '../../match-at';

export type Punctuation = '(' | ')' | '{' | '}' | ',' | '=' | ';' | '/';
export type AtomKind = 'word' | 'number' | 'string' | 'unclosed-string' | 'bool' | 'null';
export type TokenKind = Punctuation | AtomKind | 'import' | 'comment' | 'bad-comment' | 'end';

export interface Token<Kind extends TokenKind = TokenKind> extends Span {
  kind: Kind;
  text: string;
  /** True if only white space precedes the token on its line. */
  startsLine: boolean;
}

const punctuation = '(){},=;/';
const spaces = ' \t\n\v\f\r';

const enum CharacterClass {
  Word,
  Space,
  Punctuation,
  Quote,
}

/** Indexed by character code. As in C++, any other character is part of a word, even a no-break space. */
const classes = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (spaces.includes(character)) return CharacterClass.Space;
  if (punctuation.includes(character)) return CharacterClass.Punctuation;
  return character === '"' ? CharacterClass.Quote : CharacterClass.Word;
});

const restOfLine = /[^\r\n]*/y;
const blockComment = /\/\*[^]*?(?:\*\/|$)/y;
const hashComment = /#+(?:[ \t][^\r\n]*|(?=[\r\n]|$))/y;
const mayFollowString = /[\s,)};]|\/\/|$/y;

/** Skips only white space. The last token is always `end`. */
export function tokenize(text: string): Token[] {
  const tokens = [tokenAfter(text, 0)];
  for (let [token] = tokens; token.kind !== 'end'; tokens.push(token)) token = tokenAfter(text, token.end);
  return tokens;
}

/** `offset` must be 0 or the end of a token. */
export function tokenAfter(text: string, offset: number): Token {
  let start = offset;
  let startsLine = offset === 0;
  for (; start < text.length && classAt(text, start) === CharacterClass.Space; start++) {
    startsLine ||= text[start] === '\n' || text[start] === '\r';
  }
  const found = start < text.length ? tokenAt(text, start) : createToken('end', start, '');
  found.startsLine = startsLine || found.kind === 'end';
  return found;
}

export function isComment({ kind }: Token): boolean {
  return kind === 'comment' || kind === 'bad-comment';
}

function tokenAt(text: string, start: number): Token {
  const first = text[start];
  if (first === '"') return stringAt(text, start);
  if (first === '/' && text[start + 1] === '/')
    return createToken('comment', start, matchAt(restOfLine, text, start) ?? '');
  if (first === '/' || first === '#') {
    const comment = matchAt(first === '/' ? blockComment : hashComment, text, start);
    if (comment !== undefined) return createToken('bad-comment', start, comment);
  }
  if (classAt(text, start) === CharacterClass.Punctuation) return createToken(first as Punctuation, start, first);

  let end = start + 1;
  while (end < text.length && classAt(text, end) === CharacterClass.Word) end++;
  const word = text.slice(start, end);
  return createToken(first === '-' || (first >= '0' && first <= '9') ? 'number' : kindOfWord(word), start, word);
}

function kindOfWord(word: string): TokenKind {
  if (word === 'true' || word === 'false') return 'bool';
  if (word === 'nullptr' || word === 'NULL') return 'null';
  return word === 'import' ? 'import' : 'word';
}

function stringAt(text: string, start: number): Token {
  // In a valid file, a quote after a backslash never opens a string. Do not search for its closing quote: with many
  // such quotes, each search would run to the end of the file.
  const end = text[start - 1] === '\\' ? start : text.length;
  let close = start + 1;
  while (close < end && text[close] !== '"') close += text[close] === '\\' ? 2 : 1;
  if (close < end) {
    const string = text.slice(start, close + 1);
    // A quote on a later line that is directly followed by text is an error either way, and probably opens another
    // string.
    const isClosed = !string.includes('\n') || matchAt(mayFollowString, text, close + 1) !== undefined;
    if (isClosed) return createToken('string', start, string);
  }
  // Leave trailing punctuation out of the string to close the statement, so that one mistake gives one diagnostic.
  const line = matchAt(restOfLine, text, start) ?? '';
  let length = line.length;
  while (' \t,)};'.includes(line[length - 1])) length--;
  return createToken('unclosed-string', start, line.slice(0, length));
}

function createToken(kind: TokenKind, start: number, text: string): Token {
  return { kind, start, end: start + text.length, text, startsLine: false };
}

function classAt(text: string, offset: number): CharacterClass {
  const code = text.charCodeAt(offset);
  return code < 128 ? classes[code] : CharacterClass.Word;
}
