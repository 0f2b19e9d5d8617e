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

/** What the editor and the command line ask of a language. Offsets and columns count UTF-16 code units. */
export interface LanguageService {
  /** Typing one of these opens the list of completions. */
  readonly triggerCharacters: readonly string[];
  /** In the file, and in those that it imports. */
  check(source: Source): FileFinding[];
  complete(source: Source, offset: number): CompletionItem[];
  hover(source: Source, offset: number): Hover | null;
  definition(source: Source, offset: number): Location[];
  links(source: Source): Link[];
  outline(source: Source): DocumentSymbol[];
  folding(source: Source): FoldingRange[];
  /** What holds the offset, outermost first. */
  enclosingSpans(source: Source, offset: number): Span[];
  /** In the order of the text. */
  highlights(source: Source): Highlight[];
  inlayHints(source: Source, visible: Span): InlayHint[];
  /** None if the text has an error of syntax. */
  format(source: Source, indentation: string): Edit[];
  signatureHelp?(source: Source, offset: number): SignatureHelp | null;
  references?(source: Source, offset: number): Reference[];
  /** The name that `rename` would change. */
  prepareRename?(source: Source, offset: number): Span | Refusal;
  rename?(source: Source, offset: number, newName: string): Location[] | Refusal;
  codeLenses?(source: Source): CodeLens[];
}

/** A text, and the surroundings that give its paths a meaning. */
export interface Source {
  document: TextDocument;
  /** Absolute. The file need not exist, nor hold the document's text. */
  file: string;
  workingDirectory: string;
  files: FileAccess;
}

/** The offsets of a stretch of text. `end` is exclusive. */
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
  /** Set where the text has no effect, so that an editor can fade it. */
  unnecessary?: true;
  /** The likeliest first. */
  fixes?: Fix[];
  /** Set where the cause lies in another file. */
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

/** A name whose colour depends on its meaning. It lies on one line. */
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

/** Either end counts, as a cursor there touches the text. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function startOfFile(file: string): Location {
  const start = { line: 0, character: 0 };
  return { uri: URI.file(file).toString(), range: { start, end: start } };
}
