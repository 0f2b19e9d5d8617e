import type { Finding, Fix, Span } from '../../language-service';
import { finding, quoted, type InfactCode } from '../findings';
import type { Token, TokenKind } from './tokenize';

/** The parser's place among the tokens, and the errors that it has found. */
export class TokenCursor {
  readonly findings: Finding[] = [];
  /** Where an error made the rest of the statement a guess. It is still parsed, and no more errors are reported. */
  lostAt: number | undefined;
  next: Token;
  private index = 0;
  /** Up to this index, every token is known to lie inside a bracket that is closed. */
  private enclosedUntil = -1;

  /** `tokens` holds no comments, and ends with `end`. */
  constructor(private readonly tokens: readonly Token[]) {
    this.next = tokens[0];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  at(kind: TokenKind): boolean {
    return this.next.kind === kind;
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== 'end') this.next = this.tokens[++this.index];
    return token;
  }

  takeIf(kind: TokenKind): Token | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  /** Reports a mistake whose repair is plain. */
  report(code: InfactCode, span: Span, message: string, ...fixes: Fix[]): void {
    if (this.lostAt === undefined) this.findings.push(finding(code, span, message, ...fixes));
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
    const second = this.peek(1);
    return second.kind === '=' || (second.kind === 'word' && !second.startsLine && this.peek(2).kind === '=');
  }

  /** Whether a bracket that is open now is closed before the statement ends. `; name(` is taken for `, name(`. */
  private closesLater(): boolean {
    if (this.index <= this.enclosedUntil) return true;
    let depth = 0;
    for (let index = this.index; index < this.tokens.length; index++) {
      const { kind } = this.tokens[index];
      if (kind === '(' || kind === '{') depth++;
      else if (kind === ';' && !this.continuesAfter(index)) return false;
      else if ((kind === ')' || kind === '}') && --depth < 0) {
        this.enclosedUntil = index;
        return true;
      }
    }
    return false;
  }

  private continuesAfter(semicolon: number): boolean {
    const [first, second] = this.tokens.slice(semicolon + 1, semicolon + 3);
    return first.kind === 'word' ? second.kind === '(' : first.kind !== 'import' && first.kind !== 'end';
  }
}
