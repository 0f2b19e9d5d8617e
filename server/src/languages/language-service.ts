import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CompletionItem, Hover, Range } from 'vscode-languageserver-types';
import type { Severity } from '../problems/problem';
import type { FileAccess } from './file-access';

/** What the editor and the command line ask of a language. Offsets and columns count UTF-16 code units. */
export interface LanguageService {
  check(source: Source): Finding[];
  complete(source: Source, offset: number): CompletionItem[];
  hover(source: Source, offset: number): Hover | null;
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
  causes?: ForeignFinding[];
}

/** A finding in a file that the checked one imports. */
export interface ForeignFinding {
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

export function replaceWith({ start, end }: Span, newText: string, title = `Change to ${newText}`): Fix {
  return { title, edits: [{ span: { start, end }, newText }] };
}

export function insertAt(offset: number, newText: string, title: string): Fix {
  return replaceWith({ start: offset, end: offset }, newText, title);
}

/** Either end counts, as a cursor there touches the text. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
