import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runFolderOf } from '../../server/src/settings/train-settings';
import { luke, samplePairs } from '../support/field-project';
import { rerank } from '../support/run-cli';
import { contentsOf, scratchFolder } from '../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../support/toy-language';
import { load } from '../support/training';
import { CLOSE_IT, keepOpen, lock } from './locks';

test('a language called con is set up, trained, reviewed and exported, with files open in Excel', async () => {
  const cwd = scratchFolder({
    'Texts [1]/luke.USFM': luke('es', 3),
    'Texts [1]/english.usfm': luke('en', 3),
    'words.tsv': dictionaryText(samplePairs),
    '~$words.tsv': 'the owner file of Excel',
  });
  const at = (name: string) => path.join(cwd, name);
  const read = (name: string) => fs.readFileSync(at(name), 'utf8');
  const run = (command: string, input?: Buffer) => rerank(command.split(' '), { cwd, input });
  async function succeed(command: string, input?: Buffer) {
    const result = await run(command, input);
    expect(result.code, result.stderr).toBe(0);
    return result;
  }
  const refused = (file: string) => ({
    code: 1,
    stderr: expect.stringContaining(`${file}: error: Cannot write this: ${CLOSE_IT}`),
  });
  const train = 'train -l con -s results -c rerank.config';

  await succeed('init *.tsv Texts*\\*.usfm -l con');
  await succeed(train);
  const lookedUp = await succeed('lookup results\\con -k 1 --json', Buffer.from('\ufeffángel\r\n', 'utf16le'));
  expect(JSON.parse(lookedUp.stdout)).toMatchObject({ word: 'ángel', candidates: [{ word: 'angel' }] });

  const closeDictionary = keepOpen(at('words.tsv'));
  const { stderr } = await succeed('review results\\con accept incienso frankincense');
  expect(stderr).toContain(`Your decision is saved, but words.tsv did not get its row. Cannot write this: ${CLOSE_IT}`);
  expect(read('con_.review.tsv')).toContain('incienso\taccepted\tfrankincense');
  expect(read('words.tsv')).toBe(dictionaryText(samplePairs));
  closeDictionary();

  await succeed('export results\\con_ -o new.csv');
  const exported = read('new.csv');
  expect(exported).toContain('frankincense');
  const closeExport = lock(at('new.csv'));
  expect(await run('export results\\con --all -o new.csv')).toMatchObject(refused('new.csv'));
  closeExport();
  expect(read('new.csv')).toBe(exported);
  expect((await run('export results\\con -o WORDS.tsv')).stderr).toContain('Training reads this file');

  const before = contentsOf(at('results/con_'));
  const closeLexicon = lock(at('results/con_/lexicon.tsv'));
  expect(await run(train)).toMatchObject(refused('results\\con_\\lexicon.tsv'));
  closeLexicon();
  expect(contentsOf(at('results/con_'))).toEqual(before);
  await succeed(train);
  const { runs } = JSON.parse((await succeed('runs results --json')).stdout);
  expect(runs).toMatchObject([
    { name: 'con', isEarlier: false },
    { name: 'con', isEarlier: true },
  ]);

  // Node can make such names, but Explorer, Excel and git cannot open or delete them.
  const names = fs.readdirSync(cwd, { recursive: true, encoding: 'utf8' });
  expect(names.filter((name) => /(^|\\)con(\.|\\|$)/i.test(name))).toEqual([]);
});

test('underlangdir and $LANG$ avoid the names of devices', async () => {
  const { files } = toyLanguage({ words: 12, documents: 12 });
  const folder = scratchFolder({ ...files, 'nul_/dict.tsv': files['dict.tsv'] });
  const config = `${corporaConfig.replace('dict.tsv', () => '$LANG$/dict.tsv')}underlangdir=a/aux\n`;
  const { settings } = await load(folder, config, { language: 'nul' });
  expect(settings.config.dictfile).toBe(path.join(folder, 'nul_/dict.tsv'));
  expect(runFolderOf(settings)).toBe(path.join(folder, 'out/nul_/a/aux_'));
});

test('a wildcard stands for its files, and is refused if it matches none or too many', async () => {
  const cwd = scratchFolder({ 'a.infact': 'a = 1;', 'b.infact': 'b = 1;' });
  expect((await rerank(['check', '*.infact'], { cwd })).stdout).toContain('in 2 files');
  expect((await rerank(['check', '*.rerank'], { cwd })).stderr).toBe('*.rerank: error: No file matches this.\n');
  expect((await rerank(['eval', '?.infact'], { cwd })).stderr).toContain('this matches 2');
});
