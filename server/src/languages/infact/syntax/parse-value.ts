import { insertAt, replaceWith } from '../../edits';
import type { Edit } from '../../language-service';
import { languageLimits } from '../../limits';
import type { TokenCursor } from './token-cursor';
import type { AtomKind, Token, TokenKind } from './tokenize';
import type { Expression, List, Member, Missing, Spec } from './tree';

const valueStarts = new Set<TokenKind>(['word', 'number', 'string', 'unclosed-string', 'bool', 'null', '{']);

export function parseValue(cursor: TokenCursor, depth: number): Expression {
  if (!startsValue(cursor)) {
    cursor.reportExpected('a value');
    return createMissingValue(cursor);
  }
  if (depth > languageLimits.nesting) {
    cursor.reportExpected(`at most ${languageLimits.nesting} levels of nesting`);
    while (!cursor.at(';') && !cursor.at('end')) cursor.take();
    return createMissingValue(cursor);
  }
  if (cursor.at('word') && cursor.next.text.startsWith('[')) return skipBracketedList(cursor);
  if (cursor.at('{')) return parseList(cursor, depth);
  if (cursor.at('word') && cursor.following.kind === '(') return parseSpec(cursor, depth);

  const atom = cursor.take() as Token<AtomKind>;
  if (atom.kind === 'unclosed-string') {
    cursor.report('unclosed-string', atom, 'This string is not closed.', insertAt(atom.end, '"', 'Close the string'));
    cursor.recoveryStart ??= atom.start;
  }
  return atom;
}

export function parseSpec(cursor: TokenCursor, depth: number): Spec {
  const name = cursor.take();
  const open = cursor.take();
  const members: Member[] = [];
  while (hasItem(cursor, ')')) {
    if (cursor.at('word')) members.push(parseMember(cursor, depth));
    else skipItem(cursor, 'a member, as in name(value)', depth);
    takeSeparator(cursor, ')');
  }
  const close = takeClosing(cursor, ')');
  const { end } = cursor.previous;
  return {
    kind: 'spec',
    start: name.start,
    end,
    name,
    open,
    members,
    close,
    hasSyntaxError: cursor.recoveryStart !== undefined,
  };
}

export function startsValue(cursor: TokenCursor): boolean {
  return valueStarts.has(cursor.next.kind) && !cursor.atStatementEnd();
}

export function createMissingValue({ previous: { end } }: TokenCursor): Missing {
  return { kind: 'missing', start: end, end };
}

function parseMember(cursor: TokenCursor, depth: number): Member {
  const name = cursor.take();
  const opening = cursor.takeIf('(') ?? cursor.takeIf('=');
  if (opening === undefined) cursor.reportExpected('"(" or "="');
  const value = opening === undefined ? createMissingValue(cursor) : parseValue(cursor, depth + 1);
  if (opening?.kind === '(') takeClosing(cursor, ')');
  return { kind: 'member', start: name.start, end: cursor.previous.end, name, value };
}

function parseList(cursor: TokenCursor, depth: number): List {
  const { start } = cursor.take();
  const elements: Expression[] = [];
  while (hasItem(cursor, '}')) {
    if (startsValue(cursor)) elements.push(parseValue(cursor, depth + 1));
    else skipItem(cursor, 'a value', depth);
    takeSeparator(cursor, '}');
  }
  takeClosing(cursor, '}');
  return { kind: 'list', start, end: cursor.previous.end, elements };
}

/** Reports `[a, b]` once. Square brackets are not tokens, so they are parts of the words beside them. */
function skipBracketedList(cursor: TokenCursor): Missing {
  const { start } = cursor.next;
  const edits: Edit[] = [];
  let open = 0;
  do {
    const token = cursor.take();
    for (const { 0: bracket, index } of token.kind === 'string' ? [] : token.text.matchAll(/[[\]]/g)) {
      open += bracket === '[' ? 1 : -1;
      const span = { start: token.start + index, end: token.start + index + 1 };
      edits.push({ span, newText: bracket === '[' ? '{' : '}' });
    }
  } while (open > 0 && !cursor.at(';') && !cursor.atStatementEnd());
  const fixes = open === 0 ? [{ title: 'Change to braces', edits }] : [];
  cursor.report('syntax', { start, end: cursor.previous.end }, 'A list is written in braces, as in {a, b}.', ...fixes);
  cursor.recoveryStart ??= start;
  return createMissingValue(cursor);
}

/** Either kind of closing bracket ends the items: a mismatched bracket belongs to an enclosing spec or list. */
function hasItem(cursor: TokenCursor, closing: ')' | '}'): boolean {
  return !cursor.at(closing) && !cursor.at(closing === ')' ? '}' : ')') && !cursor.atStatementEnd();
}

function skipItem(cursor: TokenCursor, what: string, depth: number): void {
  cursor.reportExpected(what);
  if (startsValue(cursor)) parseValue(cursor, depth + 1);
  else if (!cursor.at(',')) cursor.take();
}

function takeSeparator(cursor: TokenCursor, closing: ')' | '}'): void {
  if (cursor.takeIf(',') || !hasItem(cursor, closing)) return;
  const { previous, next } = cursor;
  if (next.kind === ';') {
    cursor.report('missing-comma', cursor.take(), 'Expected ",", not ";".', replaceWith(next, ',', 'Change to ","'));
  } else if (closing === ')' ? next.kind === 'word' : startsValue(cursor)) {
    cursor.report('missing-comma', previous, 'Expected "," here.', insertAt(previous.end, ',', 'Add ","'));
  } else {
    cursor.reportExpected(`"," or "${closing}"`);
  }
}

function takeClosing(cursor: TokenCursor, closing: ')' | '}'): Token | undefined {
  if (cursor.at(closing)) return cursor.take();
  cursor.reportExpected(`"${closing}"`, insertAt(cursor.previous.end, closing, `Add "${closing}"`));
  return undefined;
}
