import type { Finding, Span } from '../../language-service';
import type { AtomKind, Token } from './tokenize';

export interface Tree {
  /** All tokens, including comments and tokens that the parser skipped. Computed on first use. */
  readonly tokens: Token[];
  statements: Statement[];
  /** For each statement that needed error recovery, the offset where recovery began. */
  recoveryStarts: ReadonlyMap<Statement, number>;
  /** The syntax errors. */
  findings: Finding[];
}

export type Statement = Import | Assignment | LoneSpec;

export interface Import extends Span {
  kind: 'import';
  path: Token | undefined;
}

export interface Assignment extends Span {
  kind: 'assignment';
  specifier: Token | undefined;
  name: Token;
  value: Expression;
}

export interface LoneSpec extends Span {
  kind: 'lone-spec';
  value: Spec;
}

export type Expression = Token<AtomKind> | Spec | List | Missing;

export interface Spec extends Span {
  kind: 'spec';
  name: Token;
  open: Token;
  members: Member[];
  close: Token | undefined;
  /** True after a syntax error, which may have hidden a member. */
  hasSyntaxError: boolean;
}

export interface Member extends Span {
  kind: 'member';
  name: Token;
  value: Expression;
}

export interface List extends Span {
  kind: 'list';
  elements: Expression[];
}

/** Marks the position of a missing value. */
export interface Missing extends Span {
  kind: 'missing';
}

export type Node = Statement | Expression | Member | Token;

export function childrenOf(node: Node): Node[] {
  if ('text' in node) return [];
  switch (node.kind) {
    case 'import':
      return node.path ? [node.path] : [];
    case 'assignment':
      return [...(node.specifier ? [node.specifier] : []), node.name, node.value];
    case 'lone-spec':
      return [node.value];
    case 'spec':
      return [node.name, ...node.members];
    case 'member':
      return [node.name, node.value];
    case 'list':
      return node.elements;
    case 'missing':
      return [];
  }
}
