import type { Finding, Fix, Span } from '../../language-service';
import { languageLimits } from '../../limits';
import { createFinding, quote, type InfactCode } from '../findings';
import { isComment, tokenAfter, type Token, type TokenKind } from './tokenize';

/** The parser's position in the token stream, and the errors found so far. */
export class TokenCursor {
  readonly findings: Finding[] = [];
  /** The offset where error recovery began. The rest of the statement is parsed without reporting more errors. */
  recoveryStart: number | undefined;
  /** The last token taken. Initially, the first token. */
  previous: Token;
  next: Token;
  /** The token after `next`. */
  following: Token;
  /** Comments in a syntax that InFact does not support. Keyed by offset, because lookahead may read one twice. */
  readonly badComments = new Map<number, Token>();
  /** Every token up to this offset is known to be inside a bracket that is closed later. */
  private enclosedUntil = -1;
  /** The last failed search for a closing bracket: where it ended, and the bracket pairs it found, nearest last. */
  private searched = { until: -1, pairs: [] as Span[] };

  /** Tokens are read on demand. Most are punctuation, and storing them would double the parse time. */
  constructor(private readonly text: string) {
    this.previous = this.next = this.nonCommentTokenAfter(0);
    this.following = this.after(this.next);
  }

  after(token: Token): Token {
    return token.kind === 'end' ? token : this.nonCommentTokenAfter(token.end);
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

  /** Reports an error without starting error recovery. Use it when the correction is obvious. */
  report(code: InfactCode, span: Span, message: string, ...fixes: Fix[]): void {
    // Keep twice as many findings as are shown, because some may be removed as duplicates.
    if (this.recoveryStart === undefined && this.findings.length <= 2 * languageLimits.findings)
      this.findings.push(createFinding(code, span, message, ...fixes));
  }

  /**
   * Reports that the next token is not `what`, and starts error recovery. If something is missing at the end of a line,
   * marks that line.
   */
  reportExpected(what: string, ...fixes: Fix[]): void {
    const { next, previous } = this;
    if (this.atStatementEnd() && next.startsLine && next !== previous) {
      this.report('syntax', previous, `Expected ${what} after ${quote(previous.text)}.`, ...fixes);
    } else {
      this.report('syntax', next, `Expected ${what}, not ${quote(next.text)}.`, ...fixes);
    }
    this.recoveryStart ??= previous.kind === 'word' ? previous.start : previous.end;
  }

  /** True if the statement must end here, even if brackets are still open. */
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

  /** True if a currently open bracket is closed before the statement ends. Treats `; name(` as `, name(`. */
  private closesLater(): boolean {
    if (this.next.start <= this.enclosedUntil) return true;
    if (this.next.start <= this.searched.until) return this.isInsideSearchedPair();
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

  /** Uses the result of the last search. Searching again from each statement would take quadratic time. */
  private isInsideSearchedPair(): boolean {
    const { pairs } = this.searched;
    while (pairs.length > 0 && pairs[pairs.length - 1].end <= this.next.start) pairs.pop();
    return pairs.length > 0 && pairs[pairs.length - 1].start <= this.next.start;
  }

  private continuesAfter(semicolon: Token): boolean {
    const first = this.after(semicolon);
    return first.kind === 'word' ? this.after(first).kind === '(' : first.kind !== 'import' && first.kind !== 'end';
  }

  private nonCommentTokenAfter(offset: number): Token {
    let token = tokenAfter(this.text, offset);
    for (; isComment(token); token = tokenAfter(this.text, token.end)) {
      if (token.kind === 'bad-comment') this.badComments.set(token.start, token);
    }
    return token;
  }
}
