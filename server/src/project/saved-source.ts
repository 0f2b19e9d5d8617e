import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readText } from '../base/files/text-input';
import type { Problem } from '../base/problem';
import type { Finding, Source } from '../languages/language-service';
import { languageLimits } from '../languages/limits';
import { disk } from './disk';

/** A config as it is on disk. Throws an `InputError` if it cannot be read as text. */
export async function readSource(name: string, languageId: string, workingDirectory: string): Promise<Source> {
  const file = path.resolve(workingDirectory, name);
  const text = await readText(file, {}, languageLimits.configSize);
  const document = TextDocument.create(pathToFileURL(file).href, languageId, 0, text);
  return { document, file, workingDirectory, files: disk };
}

export function problemOf(
  { document, file }: Pick<Source, 'document' | 'file'>,
  { span, severity, code, message }: Finding,
): Problem {
  const { line, character } = document.positionAt(span.start);
  return { file, line: line + 1, column: character + 1, severity, code, message };
}
