import { URI } from 'vscode-uri';

export function pathOf({ uri }: { uri: string }): string {
  return URI.parse(uri).fsPath;
}

export function uriOf(file: string): string {
  return URI.file(file).toString();
}

export function isFileUri(uri: string): boolean {
  return URI.parse(uri).scheme === 'file';
}
