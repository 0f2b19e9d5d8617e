import type { SourceLocation } from '../../declarations';
import { Scanner, type TokenKind } from './scanner';

export interface Token extends SourceLocation {
  kind: TokenKind;
  text: string;
  /** True if white space comes before the token. */
  spaced: boolean;
  /** The number of enclosing `#if`s whose value is unknown. */
  conditions: number;
  commentBefore: string | undefined;
  commentAfter: string | undefined;
}

/** The tokens of one line, with continuation lines joined. A directive is a line whose first token is `#`. */
export type Line = Token[];

export function tokenize(file: string, text: string): Line[] {
  const scanner = new Scanner(text);
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  const comments = new Comments();
  const lines: Line[] = [[]];
  for (let line = 1, previousEnd = -1; scanner.next(); previousEnd = scanner.end) {
    const { kind, start, end } = scanner;
    if (kind === 'newline') {
      if (lines[lines.length - 1].length > 0) lines.push([]);
      continue;
    }
    while (lineStarts[line] <= start) line++;
    const column = start - lineStarts[line - 1] + 1;
    if (kind === 'comment') {
      comments.add(text.slice(start, end).trimEnd(), line, column);
      continue;
    }
    const token: Token = {
      kind,
      text: text.slice(start, end),
      file,
      line,
      column,
      spaced: start > previousEnd || column === 1,
      conditions: 0,
      commentBefore: undefined,
      commentAfter: undefined,
    };
    comments.attachTo(token);
    lines[lines.length - 1].push(token);
  }
  return lines.filter((line) => line.length > 0);
}

/** Tokenizes only the directives, which is much faster. The tokens' lines and columns are not valid. */
export function tokenizeDirectives(file: string, text: string): Line[] {
  const scanner = new Scanner(text);
  const directives: string[] = [];
  let lineStart: number | undefined;
  while (scanner.next()) {
    if (scanner.kind === 'newline') {
      if (lineStart !== undefined && text[lineStart] === '#') directives.push(text.slice(lineStart, scanner.end));
      lineStart = undefined;
    } else if (scanner.kind !== 'comment') lineStart ??= scanner.start;
  }
  if (lineStart !== undefined && text[lineStart] === '#') directives.push(text.slice(lineStart));
  return tokenize(file, directives.join(''));
}

export function locationOf({ file, line, column }: SourceLocation): SourceLocation {
  return { file, line, column };
}

/** Joins adjacent comments into blocks, and attaches each block to the token that it describes. */
class Comments {
  private previous: Token | undefined;
  private above: { text: string; lastLine: number; isDoxygen: boolean } | undefined;
  private beside: { line: number; column: number } | undefined;

  add(text: string, line: number, column: number): void {
    const { previous, above, beside } = this;
    const continuesBeside = beside?.line === line - 1 && beside.column === column;
    if (previous && (previous.line === line || continuesBeside || /^\/[/*][/*!]</.test(text))) {
      previous.commentAfter = previous.commentAfter === undefined ? text : `${previous.commentAfter}\n${text}`;
      this.beside = { line, column };
      return;
    }
    const isDoxygen = /^\/(\/[/!]|\*[*!])/.test(text);
    const continuesAbove = above?.lastLine === line - 1 && (above.isDoxygen || !isDoxygen) && text.startsWith('//');
    const lastLine = line + text.split('\n').length - 1;
    this.above = continuesAbove
      ? { ...above, text: `${above.text}\n${text}`, lastLine }
      : { text, lastLine, isDoxygen };
  }

  attachTo(token: Token): void {
    const { above } = this;
    // A blank line detaches an ordinary comment from the next token. A Doxygen comment stays attached.
    if (above && (above.isDoxygen || above.lastLine >= token.line - 1)) token.commentBefore = above.text;
    this.above = this.beside = undefined;
    this.previous = token;
  }
}
