import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { checkConfig } from '../../../../server/src/languages/config/check';
import { readModel } from '../../../../server/src/languages/config/model';
import { memoryFiles } from '../../../support/memory-files';

export const corpora = 'dictfile=dict.tsv\nwikisrc=src.txt\nwikitrg=en.txt\n';
export const corporaFiles = ['dict.tsv', 'src.txt', 'en.txt'];

export const lists = `dictfile=dict.$LANG$
burstinessMeasuresDirectory=burst
wikidir=wiki
frwikiwords=wiki/srcinduct.list
`;

export function listFiles(language: string): string[] {
  const scored = ['context', 'time', 'edit', 'aggmrr'].map((list) => `${language}/wiki/${list}.scored`);
  const burst = [language, 'en'].map((side) => `burst/burst.${language}.${side}`);
  return [`dict.${language}`, `${language}/wiki/srcinduct.list`, ...scored, ...burst];
}

/** The config is in /project, and the working directory is /cwd. Relative names are resolved against /project. */
export function at(name: string): string {
  return path.resolve('/project', name);
}

export function modelOf(text: string, files = corporaFiles) {
  return readModel({
    document: TextDocument.create('file:///project/rerank.config', 'rerank-config', 1, text),
    file: at('rerank.config'),
    workingDirectory: at('/cwd'),
    files: memoryFiles(new Map(files.map((name) => [at(name), '']))),
  });
}

/** Returns each diagnostic as `severity code: marked text`. */
export function check(text: string, files = corporaFiles, language?: string): string[] {
  return checkConfig(modelOf(text, files), language).map(
    ({ severity, code, span }) => `${severity} ${code}: ${text.slice(span.start, span.end)}`,
  );
}

export function messages(text: string, files = corporaFiles, language?: string): string[] {
  return checkConfig(modelOf(text, files), language).map(({ message }) => message);
}
