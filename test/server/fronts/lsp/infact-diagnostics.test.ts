import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FileChangeType } from 'vscode-languageserver/node';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { toolHeader, toolSources } from '../../../support/tool-sources';
import { eventually, startEditor, uriOf } from './editor';

async function start(files: Record<string, string>, text: string) {
  const folder = path.join(scratchFolder(), 'a 100% b');
  writeFiles(folder, { ...files, 'main.infact': text });
  const editor = await startEditor([folder]);
  const uri = uriOf(folder, 'main.infact');
  await editor.open(uri, text, 'infact');
  const { connection } = editor;
  return {
    ...editor,
    folder,
    uri,
    expectCodes: (codes: string[], of = uri) => eventually(() => expect(editor.codes(of)).toEqual(codes)),
    close: (closed: string) => connection.sendNotification('textDocument/didClose', { textDocument: { uri: closed } }),
    report: (name: string, type: FileChangeType) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(folder, name), type }] }),
  };
}

test('a range counts UTF-16 units', async () => {
  const { uri, diagnostics } = await start({}, 'a = "語";\r\nb = {"😀", 1};');
  const range = { start: { line: 1, character: 11 }, end: { line: 1, character: 12 } };
  await eventually(() => expect(diagnostics.get(uri)).toMatchObject([{ code: 'wrong-type', range }]));
});

test('an error in an import shows there and at the import, once, until nothing open leads to it', async () => {
  const { folder, uri, open, close, diagnostics, expectCodes } = await start(
    { 'lib.infact': 'a = b;' },
    'import "lib.infact";',
  );
  const lib = uriOf(folder, 'lib.infact');
  await expectCodes(['unknown-variable'], lib);
  expect(diagnostics.get(uri)).toMatchObject([
    { code: 'import-has-errors', relatedInformation: [{ location: { uri: lib } }] },
  ]);

  await open(lib, 'a = b; c = 1e5;', 'infact');
  await expectCodes(['unknown-variable', 'misread-number'], lib);
  await close(lib);
  await expectCodes(['unknown-variable'], lib);
  await close(uri);
  await expectCodes([], lib);
});

test('diagnostics follow an import that appears, changes, is edited and goes', async () => {
  const { folder, open, report, expectCodes } = await start({}, 'import "lib/a.txt"; int b = a;');
  await expectCodes(['missing-import']);
  writeFiles(folder, { 'lib/a.txt': 'a = 1;' });
  await report('lib', FileChangeType.Created);
  await expectCodes([]);
  writeFiles(folder, { 'lib/a.txt': 'a = "x";' });
  await report('lib/a.txt', FileChangeType.Changed);
  await expectCodes(['wrong-type']);
  await open(uriOf(folder, 'lib/a.txt'), 'a = 2;', 'infact');
  await expectCodes([]);
  fs.rmSync(path.join(folder, 'lib'), { recursive: true });
  await report('lib', FileChangeType.Deleted);
  await expectCodes(['missing-import']);
});

test("diagnostics follow a type's source that appears, changes, is edited and goes", async () => {
  const { folder, open, close, report, expectCodes } = await start({}, 'r = Rake(teeth(1));');
  await expectCodes(['unknown-type']);
  writeFiles(folder, toolSources);
  await report('src', FileChangeType.Created);
  await expectCodes([]);
  writeFiles(folder, { 'src/tools.h': toolHeader.replace('int teeth_', 'bool teeth_') });
  await report('src/tools.h', FileChangeType.Changed);
  await expectCodes(['wrong-type']);

  await open(uriOf(folder, 'src/tools.h'), toolHeader, 'cpp');
  await expectCodes([]);
  await close(uriOf(folder, 'src/tools.h'));
  await expectCodes(['wrong-type']);
  fs.rmSync(path.join(folder, 'src'), { recursive: true });
  await report('src', FileChangeType.Deleted);
  await expectCodes(['unknown-type']);
});

test('types come and go with workspace folders, and installed packages are passed over', async () => {
  const other = scratchFolder(toolSources);
  const installed = Object.entries(toolSources).map(([name, text]) => [`node_modules/${name}`, text]);
  const { connection, expectCodes } = await start(Object.fromEntries(installed), 'r = Rake(teeth(1));');
  const change = (event: object) =>
    connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: [], ...event } });
  await expectCodes(['unknown-type']);
  await change({ added: [{ uri: uriOf(other), name: 'other' }] });
  await expectCodes([]);
  await change({ removed: [{ uri: uriOf(other), name: 'other' }] });
  await expectCodes(['unknown-type']);
});

test('C++ is left alone until an InFact file is open, and a git diff gets no diagnostics', async () => {
  const folder = scratchFolder(toolSources);
  const { open, codes, diagnostics, synchronised } = await startEditor([folder]);
  await open(uriOf(folder, 'rerank.config'), '');
  await eventually(() => expect(diagnostics.size).toBe(1));
  expect(synchronised.get('textDocument/didChange')).toEqual([{ scheme: 'file', language: 'typescript' }]);

  await open(uriOf(folder, 'a.infact').replace('file:', 'git:'), 'wrong', 'infact');
  await open('untitled:Untitled-1', 'r = Rake();', 'infact');
  await eventually(() => expect(codes('untitled:Untitled-1')).toEqual(['missing-member']));
  expect(diagnostics.size).toBe(2);
  expect(synchronised.get('textDocument/didChange')).toContainEqual({ scheme: 'file', language: 'cpp' });
});

test('a .config file that holds InFact is checked and indexed as InFact', async () => {
  const files = { 'reranker.config': 'n = 1; import "main.infact"; double d = n;', 'es.config': 'minfreq=3' };
  const { folder, open, expectCodes, connection } = await start(files, 'int m = n;');
  await expectCodes(['borrowed-variable']);
  await open(uriOf(folder, 'reranker.config'), files['reranker.config'], 'rerank-config');
  await expectCodes(['wrong-type'], uriOf(folder, 'reranker.config'));
  const paths = Object.keys(files).map((name) => path.join(folder, name));
  expect(await connection.sendRequest('rerank/infactFiles', { files: paths })).toEqual([paths[0]]);
});
