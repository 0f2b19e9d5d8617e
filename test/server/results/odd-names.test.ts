import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readDictionary } from '../../../server/src/inputs/load/load-dictionary';
import { createLexiconStream, lexiconFormats } from '../../../server/src/fronts/http/lexicon-stream';
import { lexiconOf } from '../../../server/src/results/queries/lexicon';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFile } from '../../support/input-files';
import { setsFile } from '../../support/nbest-files';
import { rerank } from '../../support/run-cli';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../support/toy-language';
import { listsConfig, toyLists } from '../../support/toy-lists';
import { outputLines, runFolder, train } from '../../support/training';

const odd = [':', '|', '<', '>', '=', '__proto__'];

test.each(['PerceptronModel(name("m"))', 'LinearModel(loss("listwise"))'])(
  'punctuation and __proto__ survive as the names of features in the file of a %s',
  async (spec) => {
    // Each list is put right by one feature alone, so a name that is lost shows in the loss.
    const sets = odd.map((name) => ({
      reference: 'a',
      candidates: [
        { text: 'b', loss: 1 },
        { text: 'a', loss: 0, features: [[name]] as [string][] },
        { text: 'c', loss: 1 },
      ],
    }));
    const cwd = scratchFolder({ 'sets.gz': setsFile(sets) });
    const common = ['run-model', '-d', 'sets.gz', '-m', 'a.model', '--json'];
    expect(await rerank([...common, '-t', 'sets.gz', '--model-config', spec], { cwd })).toMatchObject({ code: 0 });
    const { epochs } = JSON.parse((await rerank(common, { cwd })).stdout);
    expect(epochs).toMatchObject([{ baselineLoss: 1, devtestLoss: 0 }]);
  },
);

test('a word that is or holds a no-break or thin space stays whole through a run and its .data files', async () => {
  const words = ['\u00a0', '\u2009', 'a\u00a0', '\u00a0a', 'a\u2009b', 'a'];
  const pairs = words.map((word, i): [string, string] => [word, words.at(i - 1)!]);
  const folder = scratchFolder(toyLists(pairs));
  await train(folder, listsConfig);
  await train(folder, `${listsConfig}readData=false`);
  const run = await openRun(runFolder(folder));
  for (const [word, english] of pairs) {
    expect(await run.ranking('lexicon', word, 1)).toMatchObject({ candidates: [{ word: english }] });
  }
  expect(outputLines(folder, 'lexicon.tsv').join('\n')).toContain('\u00a0a\ta\u00a0\t');
});

test('a dictionary in capitals, with decomposed accents, matches a corpus in small, composed letters', async () => {
  const { files, pairs } = toyLanguage({ words: 10 });
  const accented = (text: string) => text.replaceAll('a', 'ã');
  expect(pairs.some(([word]) => word.includes('a'))).toBe(true);
  const folder = scratchFolder({
    ...files,
    'src.jsonl': files['src.jsonl'].replace(/(?<="text":)"[^"]*"/g, accented),
    'dict.tsv': dictionaryText(
      pairs.map(([word, english]) => [accented(word).toUpperCase().normalize('NFD'), english]),
    ),
  });
  expect((await train(folder, corporaConfig)).test).toMatchObject({ words: 3, reachable: 3 });
  const ranked = new Set(outputLines(folder, 'lexicon.tsv').map((line) => line.split('\t')[0]));
  expect(ranked).toEqual(new Set(pairs.map(([word]) => accented(word))));
});

test('among spaces, a phrase is skipped and counted, and blank lines are not', async () => {
  const { pairs, warnings } = await readDictionary(scratchFile('chat cat\n\n \nville new york\n\nchien dog\n'));
  expect(pairs).toHaveLength(2);
  expect(warnings).toMatchObject([
    { code: 'skipped-several-words', line: 4, message: expect.stringContaining('1 entry') },
  ]);
});

test('training prints how many of the words could be ranked rightly at all', async () => {
  const { files, pairs } = toyLanguage({ words: 30 });
  const dictionary = dictionaryText(pairs.map(([word, english], i) => [word, i % 2 ? english : 'absent']));
  const cwd = scratchFolder({ ...files, 'dict.tsv': dictionary, 'a.rerank': corporaConfig });
  const { stdout } = await rerank(['train', '-l', 'xx', '-s', 'out', '-c', 'a.rerank'], { cwd });
  expect(stdout).toMatch(/words +reachable.*\ntest +10 +5 +baseline.*\n +model +50\.0% +50\.0% +50\.0%/);
});

test('a word that starts with a quotation mark gets a warning, and is safe in the download', async () => {
  const words = ['"a', 'b"', '=c', 'd', 'e', 'f'];
  const folder = scratchFolder(toyLists(words.map((word, i): [string, string] => [word, `e${i}`])));
  const { warnings } = await train(folder, listsConfig);
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'quote-in-lexicon' }));
  const stored = outputLines(folder, 'lexicon.tsv').map((line) => line.split('\t'));
  expect(stored.map(([word]) => word)).toContain('"a');

  const lexicon = await lexiconOf(await openRun(runFolder(folder)), runFolder(folder));
  const download = await text(createLexiconStream(lexicon, 10, lexiconFormats.spreadsheet));
  const rows: string[][] = parse(download, { delimiter: '\t', bom: true });
  expect(rows.map(([word]) => word)).toEqual(stored.map(([word]) => word.replace('=', "'=")));
  expect(rows.map(([, , score]) => Number(score))).toEqual(
    stored.map(([, , score]) => expect.closeTo(Number(score), 3)),
  );
});
