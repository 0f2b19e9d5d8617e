import { URI } from 'vscode-uri';

export function pathOf({ uri }: { uri: string }): string {
  return URI.parse(uri).fsPath;
}

/** Leaves out the other schemes, whose paths name nothing here: that of `memfs:/` would be the whole disk. */
export function pathsOnDisk(places: readonly { uri: string }[]): string[] {
  return places.filter(({ uri }) => isFileUri(uri)).map(pathOf);
}

export function uriOf(file: string): string {
  return URI.file(file).toString();
}

export function isFileUri(uri: string): boolean {
  return URI.parse(uri).scheme === 'file';
}
