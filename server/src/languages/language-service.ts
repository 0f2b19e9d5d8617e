import type { TextDocument } from 'vscode-languageserver-textdocument';
import type {
  CodeLens,
  CompletionItem,
  DocumentSymbol,
  FoldingRange,
  Hover,
  InlayHint,
  Location,
  Range,
  SignatureHelp,
} from 'vscode-languageserver-types';
import { URI } from 'vscode-uri';
import type { Severity } from '../base/problem';
import type { FileAccess } from './file-access';

/** The operations that a language provides to the editor and the CLI. Offsets and columns count UTF-16 code units. */
export interface LanguageService {
  /** Typing one of these opens the list of completions. */
  readonly triggerCharacters: readonly string[];
  /** Returns the findings in the file and in the files that it imports. */
  check(source: Source): FileFinding[];
  complete(source: Source, offset: number): CompletionItem[];
  hover(source: Source, offset: number): Hover | null;
  definition(source: Source, offset: number): Location[];
  links(source: Source): Link[];
  outline(source: Source): DocumentSymbol[];
  folding(source: Source): FoldingRange[];
  /** Returns the spans that contain the offset, outermost first. */
  enclosingSpans(source: Source, offset: number): Span[];
  /** Sorted by position. */
  highlights(source: Source): Highlight[];
  inlayHints(source: Source, visible: Span): InlayHint[];
  /** Returns no edits if the text has a syntax error. */
  format(source: Source, indentation: string): Edit[];
  signatureHelp?(source: Source, offset: number): SignatureHelp | null;
  references?(source: Source, offset: number): Reference[];
  /** Returns the span of the name that `rename` would change. */
  prepareRename?(source: Source, offset: number): Span | Refusal;
  rename?(source: Source, offset: number, newName: string): Location[] | Refusal;
  codeLenses?(source: Source): CodeLens[];
}

/** A document, and the context needed to resolve its paths. */
export interface Source {
  document: TextDocument;
  /** Absolute. The file may be missing, or its content may differ from the document's text. */
  file: string;
  workingDirectory: string;
  files: FileAccess;
}

/** A range of text, as offsets. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Finding {
  span: Span;
  severity: Severity;
  /** Stable across releases, unlike the wording of `message`. */
  code: string;
  /** Plain text. */
  message: string;
  /** Set if the text has no effect, so that an editor can fade it. */
  unnecessary?: true;
  /** The most likely fix is first. */
  fixes?: Fix[];
  /** Set if the cause is in another file. */
  causes?: FileFinding[];
}

export interface FileFinding {
  source: Pick<Source, 'document' | 'file'>;
  finding: Finding;
}

export interface Fix {
  /** Plain text. */
  title: string;
  edits: Edit[];
  /** The absolute path of an empty file to create. */
  newFile?: string;
}

export interface Edit {
  span: Span;
  newText: string;
}

export interface Link {
  span: Span;
  /** Absolute. */
  file: string;
}

export const highlightKinds = ['interface', 'class', 'variable', 'parameter', 'property'] as const;
export const highlightModifiers = ['declaration', 'defaultLibrary'] as const;

/** A semantic token: a name whose colour depends on its meaning. It never spans lines. */
export interface Highlight {
  span: Span;
  kind: (typeof highlightKinds)[number];
  modifier?: (typeof highlightModifiers)[number];
}

export interface Reference extends Location {
  isDeclaration: boolean;
}

export interface Refusal {
  /** Plain text. */
  refusal: string;
}

/** True if `offset` is inside the span or at either end of it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function compareBySpan(left: { span: Span }, right: { span: Span }): number {
  return left.span.start - right.span.start;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function startOfFile(file: string): Location {
  const start = { line: 0, character: 0 };
  return { uri: URI.file(file).toString(), range: { start, end: start } };
}
