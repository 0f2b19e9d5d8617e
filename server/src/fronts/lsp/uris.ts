import { URI } from 'vscode-uri';

export function pathOf({ uri }: { uri: string }): string {
  return URI.parse(uri).fsPath;
}

/** Drops URIs whose scheme is not `file`. Their paths are not local: `memfs:/` would mean the whole disk. */
export function pathsOnDisk(places: readonly { uri: string }[]): string[] {
  return places.filter(({ uri }) => isFileUri(uri)).map(pathOf);
}

export function uriOf(file: string): string {
  return URI.file(file).toString();
}

export function isFileUri(uri: string): boolean {
  return URI.parse(uri).scheme === 'file';
}
