import { insertAt, replaceWith } from '../../edits';
import type { Finding, Fix } from '../../language-service';
import { formatMegabytes, languageLimits } from '../../limits';
import { createFinding } from '../findings';
import { createMissingValue, parseSpec, parseValue, startsValue } from './parse-value';
import { TokenCursor } from './token-cursor';
import { tokenAfter, tokenize, type Token } from './tokenize';
import type { Assignment, Import, LoneSpec, Statement, Tree } from './tree';

/** Never fails. Keeps every character, unless the text exceeds the size limit. */
export function parse(text: string): Tree {
  if (text.length > languageLimits.programSize) return createTooLargeTree();
  const cursor = new TokenCursor(text);
  const statements: Statement[] = [];
  const recoveryStarts = new Map<Statement, number>();
  while (!cursor.at('end')) {
    cursor.recoveryStart = undefined;
    const statement = parseStatement(cursor);
    if (statement === undefined) continue;
    statements.push(statement);
    if (cursor.recoveryStart !== undefined) recoveryStarts.set(statement, cursor.recoveryStart);
  }
  const badComments = [...cursor.badComments.values()].map((comment) =>
    diagnoseBadComment(comment, tokenAfter(text, comment.end)),
  );
  let tokens: Token[] | undefined;
  return {
    statements,
    recoveryStarts,
    findings: [...badComments, ...cursor.findings],
    get tokens() {
      return (tokens ??= tokenize(text));
    },
  };
}

function createTooLargeTree(): Tree {
  const message = `This file is larger than ${formatMegabytes(languageLimits.programSize)}, the limit for an InFact file.`;
  return { ...parse(''), findings: [createFinding('too-large', { start: 0, end: 0 }, message)] };
}

function parseStatement(cursor: TokenCursor): Statement | undefined {
  if (cursor.at('import')) return parseImport(cursor);
  if (cursor.at('word')) return cursor.following.kind === '(' ? parseLoneSpec(cursor) : parseAssignment(cursor);

  const stray = cursor.take();
  const fixes = stray.kind === ';' ? [replaceWith(stray, '', 'Remove ";"')] : [];
  cursor.report('syntax', stray, 'Expected an assignment, such as name = value; or an import.', ...fixes);
  if (stray.kind !== ';') skipStatement(cursor);
  return undefined;
}

function parseImport(cursor: TokenCursor): Import {
  const { start } = cursor.take();
  const path = cursor.at('string') || cursor.at('unclosed-string') ? cursor.next : undefined;
  if (path === undefined) cursor.reportExpected('a path in double quotes');
  else parseValue(cursor, 0);
  return { kind: 'import', start, path, end: endStatement(cursor) };
}

function parseLoneSpec(cursor: TokenCursor): LoneSpec {
  const value = parseSpec(cursor, 0);
  const end = cursor.at('end') ? value.end : endStatement(cursor);
  return { kind: 'lone-spec', start: value.start, value, end };
}

function parseAssignment(cursor: TokenCursor): Assignment {
  let first = cursor.take();
  if (cursor.next.text === '[]' && cursor.following.kind === 'word') first = joinBrackets(cursor, first);
  // In `a Cow(...)`, assume that the `=` is missing, not the name.
  const hasSpecifier = cursor.at('word') && cursor.following.kind !== '(';
  const name = hasSpecifier ? cursor.take() : first;

  const hasEquals = cursor.takeIf('=') !== undefined;
  const hasValue = hasEquals || (startsValue(cursor) && !cursor.next.startsLine);
  if (!hasEquals) cursor.reportExpected('"="', ...(hasValue ? [insertAt(name.end, ' =', 'Add "="')] : []));
  const value = hasValue ? parseValue(cursor, 0) : createMissingValue(cursor);
  const specifier = hasSpecifier ? first : undefined;
  return { kind: 'assignment', start: first.start, specifier, name, value, end: endStatement(cursor) };
}

function joinBrackets(cursor: TokenCursor, element: Token): Token {
  const joined = { ...element, end: cursor.take().end, text: `${element.text}[]` };
  const message = `A list type is one word: ${joined.text}.`;
  cursor.report('syntax', joined, message, replaceWith(joined, joined.text));
  return joined;
}

/** Returns the offset at which the statement ends. */
function endStatement(cursor: TokenCursor): number {
  if (cursor.takeIf(';')) return cursor.previous.end;
  const { previous, next } = cursor;
  if (next.kind === 'end' || cursor.atStatementStart() || (next.startsLine && next.kind === 'word')) {
    cursor.report('missing-semicolon', previous, 'Expected ";" here.', insertAt(previous.end, ';', 'Add ";"'));
  } else {
    cursor.reportExpected('";"');
    skipStatement(cursor);
  }
  return cursor.previous.end;
}

function skipStatement(cursor: TokenCursor): void {
  while (!cursor.at(';') && !cursor.atStatementEnd()) cursor.take();
  cursor.takeIf(';');
}

function diagnoseBadComment(comment: Token, next: Token): Finding {
  return createFinding('bad-comment', comment, 'Comments start with "//".', ...suggestLineCommentFixes(comment, next));
}

function suggestLineCommentFixes(comment: Token, next: Token): Fix[] {
  const { text } = comment;
  const title = 'Change to a // comment';
  if (text.startsWith('#')) return [replaceWith(comment, text.replace(/^#+/, '//'), title)];
  // If the comment is not closed, its intended end is unknown.
  if (text.length < 4 || !text.endsWith('*/')) return [];
  const body = text.slice(2, -2).replace(/^\*/, '').trimEnd();
  const lines = `//${body.replace(/(\r\n|\r|\n)([ \t]*?)(?: ?\*|(?![ \t]))/g, '$1$2//')}`;
  // Code that follows on the same line must not become part of the comment.
  return [replaceWith(comment, next.startsLine ? lines : `${lines}\n`, title)];
}
