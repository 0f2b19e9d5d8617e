import type { SourceLocation } from '../../declarations';
import { Scanner, type TokenKind } from './scanner';

export interface Token extends SourceLocation {
  kind: TokenKind;
  text: string;
  /** White space comes before it. */
  spaced: boolean;
  /** How many undecided `#if`s it is inside. */
  conditions: number;
  commentBefore: string | undefined;
  commentAfter: string | undefined;
}

/** The tokens of one line, after splicing. A directive is a line whose first token is `#`. */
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

/** Only the directives, which is much quicker. Their tokens' lines and columns mean nothing. */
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

/** Joins comments into blocks, and gives each to the token that it is about. */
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
    // A blank line parts an ordinary comment from what follows, but not a Doxygen comment.
    if (above && (above.isDoxygen || above.lastLine >= token.line - 1)) token.commentBefore = above.text;
    this.above = this.beside = undefined;
    this.previous = token;
  }
}
