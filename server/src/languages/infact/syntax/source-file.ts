import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { Place } from '../../../base/problem';
import type { SourceText } from '../../../factory/value';
import type { FileAccess } from '../../file-access';
import { parse } from './parse';
import type { Tree } from './tree';

export const infactLanguageId = 'infact';

/** One version of a file's text, parsed. */
export class SourceFile implements SourceText {
  readonly tree: Tree;
  readonly document: TextDocument;

  constructor(
    readonly file: string,
    readonly text: string,
    uri = URI.file(file).toString(),
  ) {
    this.tree = parse(text);
    // Create a separate document, because the editor's document is modified in place.
    this.document = TextDocument.create(uri, infactLanguageId, 0, text);
  }

  placeAt(offset: number): Required<Place> {
    const { line, character } = this.document.positionAt(offset);
    return { file: this.file, line: line + 1, column: character + 1 };
  }
}

/** Parses a file again only when its text has changed. */
export class ParseCache {
  private readonly latest = new Map<string, SourceFile>();

  parse(file: string, text: string, uri = URI.file(file).toString()): SourceFile {
    const cached = this.latest.get(uri);
    const source = cached?.text === text && cached.file === file ? cached : new SourceFile(file, text, uri);
    this.latest.set(uri, source);
    return source;
  }

  open(file: string, files: FileAccess): SourceFile | undefined {
    const text = files.textOf(file);
    return text === undefined ? undefined : this.parse(file, text);
  }
}
