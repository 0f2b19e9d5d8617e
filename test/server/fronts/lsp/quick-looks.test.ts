import { once } from 'node:events';
import { expect, test } from 'vitest';
import { FileChangeType } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { largeLift, liftOf, twoLanguageLift } from '../../../support/dictionaries';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from './editor';

const paths = 'dictfile=words.lift\nwikisrc=sw\nwikitrg=en.txt\n';
const data = { 'words.lift': liftOf({ maji: { en: 'water' } }), 'sw/a.txt': 'maji', 'en.txt': 'water' };

async function openConfig(files: Record<string, string> = {}, config = paths) {
  const folder = scratchFolder({ ...data, ...files });
  const uri = uriOf(folder, 'rerank.config');
  const editor = await startEditor([folder]);
  await editor.open(uri, config);
  return {
    ...editor,
    uri,
    hoverText: async (line: number) => (await editor.ask('hover', uri, line, 10)).contents.value.replaceAll('\\', ''),
    change(file: string, text: string) {
      writeFiles(folder, { [file]: text });
      const changes = [{ uri: uriOf(folder, file), type: FileChangeType.Changed }];
      return editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    },
  };
}

test('the first hover on a path shows what is read from it', async () => {
  const { hoverText } = await openConfig();
  expect(await hoverText(0)).toContain('`words.lift` is read as LIFT: 1 entry, 1 pair\n\n```text\nmaji = water\n```');
  expect(await hoverText(1)).toMatch(/^`sw` is read as plain text: 1 document/);
});

test('only the start of a large file is read', async () => {
  const { hoverText } = await openConfig({ 'words.lift': largeLift(40_000).replace('</lift>', '</damaged>') });
  expect(await hoverText(0)).toMatch(/LIFT \(only the start was read\): [12]\d,\d{3} entries/);
});

test('the hover gives the reason why a file is unusable, unless an underline gives it', async () => {
  const pdf = { 'words.lift': '%PDF-1.7' };
  expect(await (await openConfig(pdf)).hoverText(0)).not.toContain('PDF');
  expect(await (await openConfig(pdf, `${paths}seed=x`)).hoverText(0)).toContain('This is a PDF');
});

test('a choice key is completed from the file', async () => {
  const { ask, uri } = await openConfig({ 'words.lift': twoLanguageLift }, `${paths}glossLanguage=`);
  expect(await ask('completion', uri, 3, 14)).toMatchObject([{ label: 'fr' }, { label: 'de' }]);
});

test.each([
  ['missing', paths, paths.replace('\n', '\nglossLanguage=de\n')],
  ['wrong', `${paths}glossLanguage=es\n`, `${paths}glossLanguage=de\n`],
])('a quick fix sets a choice key that is %s', async (_, config, fixed) => {
  const { ask, uri, codes, diagnostics } = await openConfig({ 'words.lift': twoLanguageLift }, config);
  await eventually(() => expect(codes(uri)).toEqual(['unusable-file']));
  const range = { start: { line: 0, character: 9 }, end: { line: 0, character: 19 } };
  expect(diagnostics.get(uri)).toMatchObject([{ range, severity: 1 }]);

  const actions = await ask('codeAction', uri, 0, 0, { range, context: { diagnostics: [] } });
  expect(actions).toMatchObject([{ title: 'Set glossLanguage to fr' }, { title: 'Set glossLanguage to de' }]);
  const { changes, documentChanges } = actions[1].edit;
  const edits = changes?.[uri] ?? documentChanges[0].edits;
  expect(TextDocument.applyEdits(TextDocument.create(uri, '', 1, config), edits)).toBe(fixed);
});

test.each(['words.lift', 'sw/a.txt'] as const)('the underline follows a change of %s', async (file) => {
  const { uri, codes, change, hoverText } = await openConfig({ [file]: '%PDF-1.7' });
  await eventually(() => expect(codes(uri)).toEqual(['unusable-file']));
  await change(file, data[file]);
  await eventually(() => expect(codes(uri)).toEqual([]));
  expect(await hoverText(file === 'words.lift' ? 0 : 1)).toContain('is read as');
  await change(file, '{\\rtf1 maji}');
  await eventually(() => expect(codes(uri)).toEqual(['unusable-file']));
});

test.each(['exit', 'closed input'])('worker threads do not keep the server alive after %s', async (ending) => {
  const { server, connection, hoverText } = await openConfig();
  await hoverText(0);
  const exited = once(server, 'exit');
  await connection.sendRequest('shutdown');
  if (ending === 'exit') await connection.sendNotification('exit');
  else server.stdin.end();
  expect(await exited).toEqual([0, null]);
});
