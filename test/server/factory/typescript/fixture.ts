import path from 'node:path';
import { expect } from 'vitest';
import type { Context } from '../../../../server/src/factory/injection/context';
import { createCatalogReader } from '../../../../server/src/factory/typescript/read-catalog';
import { createGlobalContext, createLanguageContext } from '../../../../server/src/induction/authoring/services';
import { authoringVocabulary } from '../../../../server/src/induction/authoring/vocabulary';
import { disk } from '../../../../server/src/project/disk';
import { loadSpec } from '../../../../server/src/project/spec-file';
import { scratchFolder } from '../../../support/scratch';

type Files = string | Record<string, string>;

const reader = createCatalogReader(authoringVocabulary);
const filesOf = (files: Files) => (typeof files === 'string' ? { 'a.factory.ts': files } : files);

export function read(files: Files) {
  const folder = scratchFolder(filesOf(files));
  const roots = Object.keys(filesOf(files)).filter((name) => name.endsWith('.factory.ts'));
  return reader(
    roots.map((name) => path.join(folder, name)),
    disk.textOf,
  );
}

/** Each problem's code, and the text that it underlines. */
export function checkProblems(files: Files, ...expected: [code: string, text: string][]) {
  const found = read(files).problems.map(({ code, file, line, column, length }) => {
    const text = disk.textOf(file)!.split('\n')[line - 1];
    return [code, text.slice(column - 1, column - 1 + length)];
  });
  expect(found).toEqual(expected);
}

/** Makes `@factory Thing` available, for objects that tests inspect. */
export const thing = 'export interface Thing { value: unknown }\n';

/** A project whose spec `thing = SPEC;` can be constructed any number of times. `notes` has the logged lines. */
export async function project(files: Files, spec: string) {
  const folder = scratchFolder({ ...filesOf(files), 'a.infact': `thing = ${spec};` });
  const notes: string[] = [];
  const global = createGlobalContext((line) => notes.push(line));
  const loaded = await loadSpec({ file: 'a.infact' }, { workingDirectory: folder });
  const construct = async (context: Context) => {
    const made = await loaded.within(context).get('thing', { name: 'Thing' });
    return (made as { value: never }).value;
  };
  const run = (language = 'xx') => {
    const context = createLanguageContext(language, global);
    return context.runAndDispose(() => construct(context));
  };
  return { folder, notes, global, construct, run };
}

export async function valueOf(files: Files, spec: string) {
  return (await project(files, spec)).run();
}
