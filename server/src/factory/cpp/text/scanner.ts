export type TokenKind = 'word' | 'number' | 'string' | 'character' | 'symbol';

const LINE_FEED = 10;
const BACKSLASH = 92;
const rawStringPrefix = /(?:u8|[uUL])?R"([^\s()\\"]{0,16})\(/y;

/** Scans C++ text without allocating, because every C++ file in the workspace is scanned. */
export class Scanner {
  kind: TokenKind | 'comment' | 'newline' = 'newline';
  start = 0;
  end = 0;

  constructor(private readonly text: string) {}

  /** Moves to the next token, comment or newline, skipping spaces and line continuations. False at the end. */
  next(): boolean {
    this.start = this.skipSpace(this.end);
    if (this.start >= this.text.length) return false;
    this.end = this.scan(this.start);
    return true;
  }

  private scan(at: number): number {
    const { text } = this;
    const code = text.charCodeAt(at);
    if (isDigit(code) || (text[at] === '.' && isDigit(text.charCodeAt(at + 1)))) return this.number(at);
    if (isWordPart(code)) return this.wordOrRawString(at);
    if (text[at] === '"' || text[at] === "'") return this.quoted(at);
    if (text[at] === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) return this.comment(at);
    this.kind = code === LINE_FEED ? 'newline' : 'symbol';
    if (text[at] === ':' || text[at] === '#' || text[at] === '=') return text[at + 1] === text[at] ? at + 2 : at + 1;
    if (text[at] === '-' && text[at + 1] === '>') return at + 2;
    return text[at] === '.' && text.startsWith('...', at) ? at + 3 : at + 1;
  }

  private skipSpace(from: number): number {
    for (let at = from; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (code === BACKSLASH && this.endOfSplice(at) > at) at = this.endOfSplice(at);
      else if (code === LINE_FEED || (code > 32 && code !== 0xfeff && code !== 0xa0)) return at;
    }
    return this.text.length;
  }

  /** Returns the index of the line feed that the backslash at `at` escapes, or `at` if there is none. */
  private endOfSplice(at: number): number {
    const next = this.text[at + 1] === '\r' ? at + 2 : at + 1;
    return this.text[next] === '\n' ? next : at;
  }

  private wordOrRawString(start: number): number {
    let at = start + 1;
    while (isWordPart(this.text.charCodeAt(at))) at++;
    this.kind = 'word';
    if (this.text[at] !== '"') return at;
    rawStringPrefix.lastIndex = start;
    const delimiter = rawStringPrefix.exec(this.text)?.[1];
    if (delimiter === undefined) return at;
    this.kind = 'string';
    return this.after(`)${delimiter}"`, rawStringPrefix.lastIndex);
  }

  private number(start: number): number {
    const { text } = this;
    this.kind = 'number';
    for (let at = start + 1; ; at++) {
      const isSign = (text[at] === '-' || text[at] === '+') && 'eEpP'.includes(text[at - 1]);
      const isSeparator = text[at] === "'" && isWordPart(text.charCodeAt(at + 1));
      if (!isWordPart(text.charCodeAt(at)) && text[at] !== '.' && !isSign && !isSeparator) return at;
    }
  }

  /** An unclosed quote ends at the end of its line, because prose under `#if 0` or `#error` may have apostrophes. */
  private quoted(start: number): number {
    const { text } = this;
    this.kind = text[start] === '"' ? 'string' : 'character';
    for (let at = start + 1; at < text.length; at++) {
      if (text[at] === text[start]) return at + 1;
      if (text[at] === '\n') return at;
      if (text[at] === '\\') at = Math.max(at + 1, this.endOfSplice(at));
    }
    return text.length;
  }

  private comment(start: number): number {
    const { text } = this;
    this.kind = 'comment';
    if (text[start + 1] === '*') return this.after('*/', start + 2);
    for (let at = text.indexOf('\n', start); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (text[text[at - 1] === '\r' ? at - 2 : at - 1] !== '\\') return at;
    }
    return text.length;
  }

  private after(closer: string, from: number): number {
    const at = this.text.indexOf(closer, from);
    return at < 0 ? this.text.length : at + closer.length;
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isWordPart(code: number): boolean {
  const isLetter = (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
  return isLetter || code === 95 || isDigit(code) || code === 36 || (code > 0xa0 && code !== 0xfeff);
}
