import { expect, test } from 'vitest';
import { CompletionItemKind, DiagnosticTag } from 'vscode-languageserver/node';
import { scratchFolder } from '../../../support/scratch';
import { toolSources } from '../../../support/tool-sources';
import { eventually, richEditor, startEditor, uriOf } from './editor';

const spec = 'r = Rake(teeth(1), weight(2.0) );\nimport "broken.infact";';
const config = 'dictfile=\nuseLog=true\ndoClassification=false\nreadData=false\n';

/** Asks the same questions as any editor would. */
async function answersFor(introduction: object) {
  const folder = scratchFolder({ ...toolSources, 'broken.infact': 'int n = "";' });
  const [specUri, configUri] = [uriOf(folder, 'main.infact'), uriOf(folder, 'rerank.config')];
  const { open, ask, diagnostics, codes, capabilities } = await startEditor([folder], undefined, introduction);
  await open(specUri, spec, 'infact');
  await open(configUri, config);
  await eventually(() => expect(codes(specUri)).toContain('import-has-errors'));
  await eventually(() => expect(codes(configUri)).toBeDefined());
  await eventually(async () => expect(await ask('hover', specUri, 0, 5)).not.toBeNull());
  return {
    capabilities,
    hover: (await ask('hover', specUri, 0, 5)).contents,
    help: await ask('signatureHelp', specUri, 0, 31),
    key: (await ask('completion', configUri, 4, 0))[0],
    folder: (await ask('completion', configUri, 0, 9)).find(({ label }) => label === 'src/'),
    symbols: await ask('documentSymbol', specUri),
    lenses: await ask('codeLens', configUri),
    causes: diagnostics.get(specUri)!.flatMap(({ relatedInformation = [] }) => relatedInformation),
    tags: diagnostics.get(configUri)!.flatMap(({ tags = [] }) => tags),
  };
}

test('an editor that declares nothing gets only the basic protocol', async () => {
  const answers = await answersFor({ capabilities: {} });
  expect(answers).toMatchObject({
    capabilities: { renameProvider: true },
    hover: { kind: 'plaintext', value: expect.stringMatching(/^Tool Rake\(int teeth, \[double weight\]\)\n[^`\\]*$/) },
    help: {
      signatures: [{ documentation: { kind: 'plaintext' }, parameters: [{ label: 'int teeth' }, {}] }],
      activeParameter: 2,
    },
    key: { documentation: { kind: 'plaintext' } },
    symbols: [
      { name: 'r', location: { range: { start: { line: 0, character: 0 } } } },
      { name: 'Rake', containerName: 'r' },
      { name: 'teeth', containerName: 'Rake' },
      { name: 'weight', containerName: 'Rake' },
      { name: '"broken.infact"' },
    ],
    lenses: [],
    causes: [],
    tags: [],
  });
  expect(answers.capabilities).not.toHaveProperty('codeActionProvider');
  expect(Object.keys(answers.folder)).toEqual(['label', 'textEdit']);
});

test('an editor gets what it declares', async () => {
  expect(await answersFor(richEditor)).toMatchObject({
    capabilities: { renameProvider: { prepareProvider: true }, codeActionProvider: { codeActionKinds: ['quickfix'] } },
    hover: { kind: 'markdown', value: expect.stringContaining('```infact') },
    help: {
      signatures: [{ documentation: { kind: 'markdown' }, parameters: [{ label: [5, 14] }, {}] }],
      activeParameter: null,
    },
    key: { documentation: { kind: 'markdown' } },
    folder: { kind: CompletionItemKind.Folder, command: { command: 'editor.action.triggerSuggest' } },
    symbols: [{ name: 'r', children: [{ name: 'Rake' }] }, {}],
    lenses: [{ command: { command: 'rerank.trainLanguage' } }],
    causes: [{ message: expect.any(String) }],
    tags: expect.arrayContaining([DiagnosticTag.Unnecessary]),
  });
});

test('quick fixes that the user asks for do not depend on the diagnostics that the editor has', async () => {
  const uri = uriOf(scratchFolder(), 'rerank.config');
  const { open, ask } = await startEditor([]);
  await open(uri, 'useLgo=true');
  const range = { start: { line: 0, character: 1 }, end: { line: 0, character: 1 } };
  const fixes = await ask('codeAction', uri, 0, 0, { range, context: { diagnostics: [], triggerKind: 1 } });
  expect(fixes).toContainEqual(expect.objectContaining({ title: expect.stringContaining('useLog') }));
});

test('a virtual workspace folder is not taken for the folder on disk that has its path', async () => {
  const folder = scratchFolder({ 'configs/a.rerank': 'wikisrc=$LANG$/src.txt', 'es/src.txt': '' });
  const virtual = { uri: uriOf(folder).replace('file:', 'memfs:'), name: 'virtual' };
  const { connection } = await startEditor([], undefined, { ...richEditor, workspaceFolders: [virtual] });
  const languages = () => connection.sendRequest('rerank/languages', { configFile: `${folder}/configs/a.rerank` });
  const add = (added: object) =>
    connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added: [added], removed: [] } });
  await add(virtual);
  expect(await languages()).toEqual([]);
  await add({ uri: uriOf(folder), name: 'real' });
  expect(await languages()).toEqual(['es']);
});
