import { describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { scratchFolder } from '../../../support/scratch';
import { toolSources } from '../../../support/tool-sources';
import { eventually, startEditor, uriOf } from './editor';

const range = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});
const everything = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

/** Opens a file that has some diagnostic, and waits for it: by then, the workspace is read. */
async function start(name: string, text: string, files: Record<string, string>) {
  const folder = scratchFolder({ ...files, [name]: text });
  const uri = uriOf(folder, name);
  const editor = await startEditor([folder]);
  await editor.open(uri, text, name.endsWith('.infact') ? 'infact' : 'rerank-config');
  await eventually(() => expect(editor.codes(uri)).not.toHaveLength(0));
  const ask = (method: string, line = 0, character = 0, more = {}) => editor.ask(method, uri, line, character, more);
  return {
    uri,
    ask,
    uriFor: (other: string) => uriOf(folder, other),
    applied: (edits) => TextDocument.applyEdits(TextDocument.create(uri, '', 1, text), edits),
    format: () => ask('formatting', 0, 0, { options: { insertSpaces: true, tabSize: 4 } }),
    fixes: () => ask('codeAction', 0, 0, { range: everything, context: { diagnostics: editor.diagnostics.get(uri) } }),
    async selections(line: number, character: number) {
      const ranges = [];
      let [selection] = await ask('selectionRange', 0, 0, { positions: [{ line, character }] });
      for (; selection.parent; selection = selection.parent)
        ranges.push(TextDocument.create(uri, '', 1, text).getText(selection.range));
      return ranges;
    },
  };
}

describe('InFact', () => {
  const text = ['import "lib.infact";', '// one', '// two', 'r = Rake(', ' teeth(n),weight(1)', ');', ''].join('\r\n');
  const open = (own = text) => start('main.infact', own, { ...toolSources, 'lib.infact': 'n = 9;' });

  test('completion, without tab stops for an editor that has none', async () => {
    const { ask } = await open('Tool t =\r\n');
    expect(await ask('completion', 0, 8)).toMatchObject([
      { textEdit: { newText: 'Rake(teeth())' } },
      { label: 'nullptr' },
    ]);
    expect(await ask('completion', 0, 8, { context: { triggerKind: 2, triggerCharacter: '=' } })).toBeNull();
  });

  test('hover and signature help', async () => {
    const { ask } = await open();
    expect(await ask('hover', 3, 5)).toMatchObject({ contents: { value: expect.stringContaining('Gathers leaves') } });
    expect(await ask('signatureHelp', 4, 17)).toMatchObject({
      signatures: [{ label: 'Rake(int teeth, [double weight])' }],
      activeParameter: 1,
    });
  });

  test('definition, references and links', async () => {
    const { ask, uri, uriFor } = await open();
    const [declaration, use] = [
      { uri: uriFor('lib.infact'), range: range(0, 0, 1) },
      { uri, range: range(4, 7, 8) },
    ];
    expect(await ask('definition', 3, 5)).toEqual([{ uri: uriFor('src/tools.h'), range: range(4, 6, 6) }]);
    expect(await ask('definition', 4, 7)).toEqual([declaration]);
    expect(await ask('references', 4, 7, { context: { includeDeclaration: true } })).toEqual([declaration, use]);
    expect(await ask('references', 4, 7, { context: { includeDeclaration: false } })).toEqual([use]);
    expect(await ask('documentLink')).toEqual([{ range: range(0, 8, 18), target: uriFor('lib.infact') }]);
  });

  test('rename', async () => {
    const { ask, uri, uriFor } = await open();
    expect(await ask('prepareRename', 4, 7)).toEqual(range(4, 7, 8));
    expect((await ask('rename', 4, 7, { newName: 'm' })).changes).toEqual({
      [uri]: [{ range: range(4, 7, 8), newText: 'm' }],
      [uriFor('lib.infact')]: [{ range: range(0, 0, 1), newText: 'm' }],
    });
    await expect(ask('rename', 4, 7, { newName: 'r' })).rejects.toThrow('already a variable');
    await expect(ask('prepareRename', 3, 5)).rejects.toThrow('Only variables');
  });

  test('outline, folding and selection ranges', async () => {
    const { ask, selections } = await open();
    expect(await ask('documentSymbol')).toMatchObject([
      { name: '"lib.infact"' },
      { name: 'r', detail: 'Tool', children: [{ name: 'Rake', children: [{ name: 'teeth' }, { name: 'weight' }] }] },
    ]);
    expect(await ask('foldingRange')).toEqual([
      { startLine: 1, endLine: 2, kind: 'comment' },
      { startLine: 3, endLine: 4 },
    ]);
    const members = '\r\n teeth(n),weight(1)\r\n';
    expect(await selections(4, 7)).toEqual(['n', 'teeth(n)', members, `Rake(${members})`, `r = Rake(${members});`]);
  });

  test('semantic tokens and inlay hints', async () => {
    const { ask } = await open();
    const [classKind, variable, property] = [1, 2, 4];
    expect((await ask('semanticTokens/full')).data).toEqual(
      [
        [3, 0, 1, variable, 1],
        [0, 4, 4, classKind, 0],
        [1, 1, 5, property, 0],
        [0, 6, 1, variable, 0],
        [0, 3, 6, property, 0],
      ].flat(),
    );
    expect(await ask('inlayHint', 0, 0, { range: everything })).toMatchObject([
      { label: 'Tool', position: { line: 3, character: 0 } },
    ]);
  });

  test('formatting keeps CRLF', async () => {
    const { format, applied } = await open();
    expect(applied(await format())).toBe(text.replace(' teeth(n),', '    teeth(n),\r\n    '));
  });

  test('quick fixes edit the text, or create a file', async () => {
    const { fixes, applied, uri, uriFor } = await open('import "new.infact"; double d = 1;');
    const [create, respell] = await fixes();
    expect(create.edit.documentChanges).toMatchObject([{ kind: 'create', uri: uriFor('new.infact') }]);
    expect(applied(respell.edit.changes[uri])).toBe('import "new.infact"; double d = 1.0;');
  });
});

describe('configs', () => {
  const text = ['# Data', 'dictfile = dict.tsv', 'wikisrc=$LANG$.txt', 'wikitrg=en.txt', '', 'sed=1', ''].join('\r\n');
  const open = (own = text) =>
    start('rerank.config', own, { 'dict.tsv': '', 'es.txt': '', 'fr.txt': '', 'en.txt': '' });

  test('definition, links, inlay hints and the Train lens', async () => {
    const { ask, uri, uriFor } = await open();
    expect(await ask('definition', 2, 10)).toMatchObject([{ uri: uriFor('es.txt') }, { uri: uriFor('fr.txt') }]);
    expect(await ask('documentLink')).toMatchObject([
      { range: range(1, 11, 19), target: uriFor('dict.tsv') },
      { target: uriFor('en.txt') },
    ]);
    expect(await ask('inlayHint', 0, 0, { range: everything })).toMatchObject([{ label: '(for es, fr)' }]);
    expect(await ask('codeLens')).toMatchObject([
      { command: { title: 'Train', command: 'rerank.trainLanguage', arguments: [uri] } },
    ]);
  });

  test('outline, folding, selection ranges and semantic tokens', async () => {
    const { ask, selections } = await open();
    expect((await ask('documentSymbol')).map(({ name }) => name)).toEqual(['dictfile', 'wikisrc', 'wikitrg', 'sed']);
    expect(await ask('foldingRange')).toEqual([{ startLine: 0, endLine: 3 }]);
    expect((await selections(1, 12)).slice(0, 2)).toEqual(['dict.tsv', 'dictfile = dict.tsv']);
    expect((await ask('semanticTokens/full')).data).toEqual([1, 0, 8, 4, 0, 1, 0, 7, 4, 0, 1, 0, 7, 4, 0]);
  });

  test('formatting, and splitting a pasted line, keep CRLF', async () => {
    const spaced = await open();
    expect(spaced.applied(await spaced.format())).toBe(text.replace(' = ', '='));
    const { fixes, applied, uri } = await open('readData=false dictfile=dict.tsv\r\n');
    expect(applied((await fixes())[0].edit.changes[uri])).toBe('readData=false\r\ndictfile=dict.tsv\r\n');
  });
});
