import path from 'node:path';
import { expect } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { Registry } from '../../../../server/src/factory/registry';
import { listOf } from '../../../../server/src/factory/type-token';
import { createInfactService } from '../../../../server/src/languages/infact/editing/service';
import { Bed, gardenTypes, Plant } from '../../../support/garden-types';
import { applyEdits, memoryFiles } from '../../../support/memory-files';

export type Files = Record<string, string>;

export const at = (name: string) => path.resolve('/project', name);

const expectedVariables = [
  { name: 'bed', type: Bed, description: 'The bed to dig.' },
  { name: 'seedlings', type: listOf(Plant), description: 'What to plant.' },
];

/** `marked` is /project/main.infact, with `$0` at the cursor. The working directory is /cwd. */
export function open(marked: string, others: Files = {}, types = gardenTypes) {
  const text = marked.replace('$0', '');
  const file = at('main.infact');
  const texts = new Map([[file, text], ...Object.entries(others).map(([name, each]) => [at(name), each] as const)]);
  const document = TextDocument.create(URI.file(file).toString(), 'infact', 1, text);
  const source = { document, file, workingDirectory: at('/cwd'), files: memoryFiles(texts) };
  const workspace = { registry: new Registry(types), expectedVariables, infactFiles: texts, isScanning: false };
  return { service: createInfactService(workspace), source, offset: marked.indexOf('$0'), text, document, texts };
}

/** Returns each diagnostic as `severity code: marked text`, prefixed with the file name if it is in another file. */
export function check(text: string, others: Files = {}, types = gardenTypes): string[] {
  const { service, source } = open(text, others, types);
  return service.check(source).map(({ source: { file, document }, finding: { severity, code, span } }) => {
    const where = file === source.file ? '' : `${path.basename(file)} `;
    return `${where}${severity} ${code}: ${document.getText().slice(span.start, span.end)}`;
  });
}

export function findings(text: string, others: Files = {}) {
  const { service, source } = open(text, others);
  return service.check(source).map(({ finding }) => finding);
}

/** Asserts that `before` has one diagnostic, and that its first fix gives `after`, which has none. */
export function checkFix(before: string, after: string, others: Files = {}): void {
  const found = findings(before, others);
  expect(found).toHaveLength(1);
  expect(applyEdits(before, found[0].fixes[0].edits)).toBe(after);
  expect(check(after, others)).toEqual([]);
}

export function format(text: string, indentation = '  '): string {
  const { service, source } = open(text);
  return applyEdits(text, service.format(source, indentation));
}
