import path from 'node:path';
import { expect, test } from 'vitest';
import { translateText } from '../../../server/src/induction/experiments/translate-text';
import { countCorpus } from '../../../server/src/inputs/counts/count-corpus';
import { learnLetters } from '../../../server/src/inputs/words/learn-letters';
import { piecesOf } from '../../../server/src/inputs/words/tokenizer';
import { ExampleFinder } from '../../../server/src/results/queries/example-finder';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { refusal } from '../../support/input-files';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { load, outputLines, runFolder, train } from '../../support/training';

test.each([
  ['', "K'a’ pare-feu", ['k', 'a', 'pare', 'feu']],
  ["'", "K'a’ pare-feu", ["k'a'", 'pare', 'feu']],
  ['-', 'a - b-c --', ['a', 'b-c']],
  [']^\\7', 'a]b^c\\d7 7', ['a]b^c\\d7']],
])('with %j as letters, counting and glossing both find in %j the words %j', async (extraLetters, text, words) => {
  const counts = await countCorpus(path.join(scratchFolder({ text }), 'text'), { extraLetters });
  expect(counts.words.toSorted()).toEqual(words.toSorted());
  const pieces = piecesOf(text, { extraLetters });
  expect(pieces.flatMap(({ word }) => word ?? [])).toEqual(words);
  expect(pieces.map((piece) => piece.text).join('')).toBe(text);
});

test('the key takes an apostrophe with or without quotes, and no letter or space', async () => {
  const folder = scratchFolder(toyLanguage().files);
  const read = async (value: string) => (await load(folder, `${corporaConfig}extraLetters=${value}\n`)).settings.config;
  for (const value of ["'-", `"'-"`, "'- # glottal stop"]) expect((await read(value)).extraLetters).toBe("'-");
  for (const value of ['hyphen', "' -"]) expect((await refusal(read(value))).message).toContain('must be signs');
});

test('a glottal stop is learned as a letter, and is advised if the config turns that off', async () => {
  const { pairs, files } = toyLanguage({ words: 30 });
  const respell = (text: string, mark: string) =>
    pairs.slice(0, 4).reduce((result, [word]) => result.replaceAll(word, `k${mark}${word}`), text);
  const folder = scratchFolder({
    ...files,
    'src.jsonl': respell(files['src.jsonl'], '’'),
    'dict.tsv': respell(files['dict.tsv'], "'"),
  });
  const [word, english] = [`k'${pairs[0][0]}`, pairs[0][1]];
  const { warnings } = await train(folder, `${corporaConfig}extraLetters=none`);
  expect(warnings).toMatchObject([
    { code: 'cut-words', message: expect.stringContaining(`4 words, such as "${word}"`) },
  ]);

  const setting = warnings[0].message.split(' ').at(-1);
  expect((await train(folder, corporaConfig + setting)).warnings).toEqual([]);
  expect((await train(folder, corporaConfig)).warnings).toMatchObject([{ code: 'learned-letters', severity: 'hint' }]);
  expect(outputLines(folder, 'lexicon.tsv').join()).toContain(word.replace("'", '’'));
  const { glossary } = await translateText(runFolder(folder), word, 1);
  expect(glossary).toEqual([{ word, dictionary: [english], induced: [english] }]);
  const { settings } = (await openRun(runFolder(folder))).record!;
  const finder = new ExampleFinder();
  expect(await finder.find(settings, 'foreign', word)).toMatchObject({
    lines: Array(3).fill({ match: word.replace("'", '’') }),
  });
  expect(await finder.find(settings, 'foreign', pairs[0][0])).toMatchObject({ lines: [] });
});

test('a full stop is never a letter', () => {
  expect(learnLetters(['a.b', 'pare-feu'], 'a.b pare-feu')).toBe('-');
});
