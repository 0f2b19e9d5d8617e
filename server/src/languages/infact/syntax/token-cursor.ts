import type { Finding, Fix, Span } from '../../language-service';
import { languageLimits } from '../../limits';
import { finding, quoted, type InfactCode } from '../findings';
import { isComment, tokenAfter, type Token, type TokenKind } from './tokenize';

/** The parser's place among the tokens, and the errors that it has found. */
export class TokenCursor {
  readonly findings: Finding[] = [];
  /** Where an error made the rest of the statement a guess. It is still parsed, and no more errors are reported. */
  lostAt: number | undefined;
  /** The last token taken; at the start, the first one. */
  previous: Token;
  next: Token;
  /** The one after `next`. */
  following: Token;
  /** The comments that InFact does not have, by their offsets: looking ahead may pass one twice. */
  readonly badComments = new Map<number, Token>();
  /** Up to this offset, every token is known to lie inside a bracket that is closed. */
  private enclosedUntil = -1;
  /** The last search for a closing bracket that failed: where it ended, and the pairs that it passed, the nearest last. */
  private searched = { until: -1, pairs: [] as Span[] };

  /** Tokens are read as they are needed: most are punctuation, and to keep those would double the time. */
  constructor(private readonly text: string) {
    this.previous = this.next = this.codeAfter(0);
    this.following = this.after(this.next);
  }

  after(token: Token): Token {
    return token.kind === 'end' ? token : this.codeAfter(token.end);
  }

  at(kind: TokenKind): boolean {
    return this.next.kind === kind;
  }

  take(): Token {
    if (this.at('end')) return this.next;
    this.previous = this.next;
    this.next = this.following;
    this.following = this.after(this.next);
    return this.previous;
  }

  takeIf(kind: TokenKind): Token | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  /** Reports a mistake whose repair is plain. */
  report(code: InfactCode, span: Span, message: string, ...fixes: Fix[]): void {
    // More than are shown, even if some turn out to be the same.
    if (this.lostAt === undefined && this.findings.length <= 2 * languageLimits.findings)
      this.findings.push(finding(code, span, message, ...fixes));
  }

  /** Reports that the next token is not `what`. What is missing at the end of a line is marked on that line. */
  expected(what: string, ...fixes: Fix[]): void {
    const { next, previous } = this;
    if (this.atStatementEnd() && next.startsLine && next !== previous) {
      this.report('syntax', previous, `Expected ${what} after ${quoted(previous.text)}.`, ...fixes);
    } else {
      this.report('syntax', next, `Expected ${what}, not ${quoted(next.text)}.`, ...fixes);
    }
    this.lostAt ??= previous.kind === 'word' ? previous.start : previous.end;
  }

  /** Whether the statement can go no further, however many brackets are open. */
  atStatementEnd(): boolean {
    const { kind, startsLine } = this.next;
    if (kind === 'end') return true;
    if (kind === ';') return !this.closesLater();
    return startsLine && this.atStatementStart() && !this.closesLater();
  }

  atStatementStart(): boolean {
    if (!this.at('word')) return this.at('import');
    const second = this.following;
    return second.kind === '=' || (second.kind === 'word' && !second.startsLine && this.after(second).kind === '=');
  }

  /** Whether a bracket that is open now is closed before the statement ends. `; name(` is taken for `, name(`. */
  private closesLater(): boolean {
    if (this.next.start <= this.enclosedUntil) return true;
    if (this.next.start <= this.searched.until) return this.liesInPair();
    const opened: number[] = [];
    const pairs: Span[] = [];
    let token = this.next;
    for (; token.kind !== 'end' && (token.kind !== ';' || this.continuesAfter(token)); token = this.after(token)) {
      if (token.kind === '(' || token.kind === '{') opened.push(token.end);
      if (token.kind !== ')' && token.kind !== '}') continue;
      const start = opened.pop();
      if (start === undefined) {
        this.enclosedUntil = token.start;
        return true;
      }
      while (pairs.length > 0 && pairs[pairs.length - 1].start > start) pairs.pop();
      pairs.push({ start, end: token.end });
    }
    this.searched = { until: token.start, pairs: pairs.reverse() };
    return false;
  }

  /** Answers from the last search. To search again from each statement would take quadratic time. */
  private liesInPair(): boolean {
    const { pairs } = this.searched;
    while (pairs.length > 0 && pairs[pairs.length - 1].end <= this.next.start) pairs.pop();
    return pairs.length > 0 && pairs[pairs.length - 1].start <= this.next.start;
  }

  private continuesAfter(semicolon: Token): boolean {
    const first = this.after(semicolon);
    return first.kind === 'word' ? this.after(first).kind === '(' : first.kind !== 'import' && first.kind !== 'end';
  }

  private codeAfter(offset: number): Token {
    let token = tokenAfter(this.text, offset);
    for (; isComment(token); token = tokenAfter(this.text, token.end)) {
      if (token.kind === 'bad-comment') this.badComments.set(token.start, token);
    }
    return token;
  }
}
