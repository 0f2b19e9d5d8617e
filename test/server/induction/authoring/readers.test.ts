import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { readEntries } from '../../../../server/src/inputs/load/load-dictionary';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { runInspection } from '../../../../server/src/jobs/kinds/run-inspection';
import { checkConfigFile } from '../../../../server/src/project/config-file';
import type { InputRole } from '../../../../server/src/protocol/input-summary';
import { createRunQueries } from '../../../../server/src/results/queries/run-queries';
import { equalsDictionary, readers, rowsOf } from '../../../support/authored-parts';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { load, runFolder, train } from '../../../support/training';
import { checkProblems } from '../../factory/typescript/fixture';

const { files, pairs } = toyLanguage({ words: 40, documents: 25 });
const recipe = 'features = {PaperFeatures()}; model = LinearModel();';
const useReaders = 'dictionary_reader = Equals(); text_reader = Rows();';
const config = 'dictfile=words.txt\nwikisrc=src.rows\nwikitrg=en.rows\nminfreq=3\nspec=x.infact\n';
const project = (more = {}) =>
  scratchFolder({
    'words.txt': equalsDictionary(pairs),
    'src.rows': rowsOf(files['src.jsonl']),
    'en.rows': rowsOf(files['en.jsonl']),
    'a.factory.ts': readers,
    'x.infact': `${recipe} ${useReaders}`,
    ...more,
  });

function inspect(folder: string, role: InputRole, ...names: string[]) {
  const input = { role, paths: names.map((name) => path.join(folder, name)), options: {} };
  return runInspection({ input, spec: 'x.infact', workingDirectory: folder }, { onProgress() {}, onLog() {} });
}

test('training gives the same results as with the same data in built-in formats, and later work leaves the files alone', async () => {
  const asCrawls = (text: string) =>
    text +
    text
      .match(/^wiki.*\n/gm)!
      .join('')
      .replaceAll('wiki', 'crawls');
  const plain = scratchFolder({ ...files, 'x.infact': recipe });
  const expected = await train(plain, asCrawls(`${corporaConfig}spec=x.infact\n`));
  const folder = project();
  const { test: measured, blind, featureImportance } = await train(folder, asCrawls(config));
  expect(expected).toMatchObject({ test: measured, blind, featureImportance });

  const [queries, run] = [createRunQueries(() => ({})), { runFolder: runFolder(folder) }];
  expect(await queries['rerank/examples']({ ...run, side: 'foreign', word: pairs[0][0] })).toEqual({ kind: 'reader' });
  expect((await queries['rerank/dictionary'](run))?.fault).toContain('your Equals reads');
  expect(await queries['rerank/acceptedPairs'](run)).toEqual([]);
});

test('a parallel text is trained on, from one file or from two', async () => {
  const lines = rowsOf(files['src.jsonl']).trimEnd().split('\n').slice(0, 200);
  const english = new Map(pairs);
  const translate = (line: string) =>
    line
      .split('|')[2]
      .split('0')
      .map((word) => english.get(word));
  const folder = project({
    'both.rows': lines.map((line) => `${line}|${translate(line).join('0')}\n`).join(''),
    'one.rows': lines.join('\n'),
    'other.txt': lines.map((line) => translate(line).join(' ')).join('\n'),
    'x.infact': useReaders,
  });
  const { blind } = await train(folder, 'dictfile=words.txt\nparallelsrc=both.rows\nspec=x.infact\n');
  expect(blind.model?.top1).toBeGreaterThan(0.9);
  const [one, two] = [
    await inspect(folder, 'parallel', 'both.rows'),
    await inspect(folder, 'parallel', 'one.rows', 'other.txt'),
  ];
  expect(two.content).toMatchObject({ segments: (one.content as { segments: unknown }).segments });
  expect(one.summary.examples[1][0]).toBe('both.rows:2');
});

test('entries keep their senses, parts of speech and lines, also from a compressed file', async () => {
  const folder = project({ 'words.gz': gzipSync('a (n) = b; c\rd (v) = e') });
  const parts = (await load(folder, config)).recipe.open(createGlobalContext());
  const { entries } = await readEntries(path.join(folder, 'words.gz'), new Reading({ readers: await parts.readers() }));
  expect([...entries]).toMatchObject([
    {
      headword: 'a',
      line: 1,
      senses: [
        {
          partOfSpeech: 'n',
          glosses: [
            ['en', 'b'],
            ['en', 'c'],
          ],
        },
      ],
    },
    { headword: 'd', line: 2, senses: [{ partOfSpeech: 'v', glosses: [['en', 'e']] }] },
  ]);
});

test.each([
  [
    '*entries(f: ReaderFile): any { for (const l of f.lines()) yield { headword: l, senses: l === "b" ? [{}] : [] }; }',
    2,
    '"senses.0.glosses" is missing',
  ],
  ['entries(f: ReaderFile): any { return JSON.parse(f.text()); }', undefined, 'a.factory.ts:2:'],
  ['entries(f: ReaderFile): any { [...f.lines()]; throw new Error("late"); }', undefined, 'on this file'],
  ['entries(): any { return ["a"]; }', undefined, "Expected an entry, but got 'a'"],
  ['entries(): any {}', undefined, 'R failed on this file'],
  [
    'entries() { return []; } recognises(): any { return Promise.resolve(false); }',
    undefined,
    'Expected true or false',
  ],
  ['entries() { return []; }', 1, 'This R file has 0 entries'],
])('%s is reported', async (body, line, message) => {
  const folder = scratchFolder({
    'a.factory.ts': `/** @factory DictionaryReader */ export class R {\n${body} }`,
    'x.infact': 'dictionary_reader = R();',
    'words.txt': 'a\nb\n',
  });
  const { error } = (await inspect(folder, 'dictionary', 'words.txt')).summary;
  expect([error?.file, error?.line, error?.message]).toEqual([
    path.join(folder, 'words.txt'),
    line,
    expect.stringContaining(message),
  ]);
});

test('a bad date is reported at its line, and bad bytes only if the text is used', async () => {
  const folder = project({
    'bad.rows': '1|2020-01-01|a\n1|soon|b\n',
    'bytes.txt': Buffer.from('caf\xe9 (n) = cafe', 'latin1'),
    'b.factory.ts': `import fs from 'node:fs';
      /** @factory DictionaryReader */ export const Binary = (): DictionaryReader =>
        ({ entries: ({ path }) => [{ headword: fs.readFileSync(path, 'latin1').slice(0, 4), senses: [{ glosses: ['cafe'] }] }] });`,
  });
  expect((await inspect(folder, 'text', 'bad.rows')).summary.error).toMatchObject({
    line: 2,
    message: expect.stringContaining("not 'soon'"),
  });
  expect((await inspect(folder, 'dictionary', 'bytes.txt')).summary.error?.code).toBe('bad-encoding');
  writeFiles(folder, { 'x.infact': 'dictionary_reader = Binary();' });
  expect((await inspect(folder, 'dictionary', 'bytes.txt')).content).toEqual({ pairs: [['café', 'cafe']] });
});

test('checking a config runs no reader, and refuses an unknown format only without one', async () => {
  const folder = project({
    'words.txt': '<lexicon version="1"></lexicon>',
    'a.factory.ts': `${readers}\nrequire('node:fs').writeFileSync(__dirname + '/ran', '');`,
    'rerank.config': config,
    'x.infact': 'import "readers.infact";',
    'readers.infact': useReaders,
  });
  const codes = async () =>
    (await checkConfigFile({ configFile: 'rerank.config', workingDirectory: folder }, 'xx')).problems.map(
      ({ code }) => code,
    );
  expect([await codes(), fs.existsSync(path.join(folder, 'ran'))]).toEqual([[], false]);
  writeFiles(folder, { 'readers.infact': 'Dictionary::Reader dictionary_reader = nullptr; text_reader = Rows();' });
  expect(await codes()).toEqual(['unusable-file']);
});

test("a user's own types and variables may have the names of the readers' and of providers", async () => {
  const code = `export interface TextReader { read(): string }
    export class ReaderFile { name = 'a'; }
    /** @provider */ export class DictionaryReader { size = 1; }
    /** @factory TextReader */ export const Provider = (): TextReader => ({ read: () => 'a' });
    /** @factory Feature */ export const F = (text: TextReader, all: TextReader[], words: DictionaryReader): Feature =>
      ({ score: (_, candidate) => candidate.charCodeAt(all.length + words.size + text.read().length) });`;
  checkProblems(code);
  const spec =
    'text_reader = Provider(); providers = {Provider()}; features = {F(text(text_reader), all(providers))}; model = LinearModel();';
  const folder = scratchFolder({ ...files, 'a.factory.ts': code, 'x.infact': spec });
  expect((await train(folder, `${corporaConfig}spec=x.infact\n`)).featureImportance).toMatchObject([{ name: 'F' }]);
});
