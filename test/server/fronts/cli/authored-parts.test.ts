import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { centroid, equalsDictionary, readers, rowsOf } from '../../../support/authored-parts';
import { speechProject } from '../../../support/nbest-files';
import { rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';

const { pairs, files } = toyLanguage();
const configFlags = ['-s', 'out', '-c', 'rerank.config'];

function project(contents: Parameters<typeof writeFiles>[1]) {
  const cwd = scratchFolder(contents);
  const attempt = (...args: string[]) => rerank(args, { cwd });
  const json = async (...args: string[]) => {
    const { code, stdout, stderr } = await attempt(...args, '--json');
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { cwd, attempt, json };
}

test('cross-language loads a saved model, and opening its run runs no user code', async () => {
  const { cwd, attempt, json } = project({
    ...files,
    'rerank.config': `${corporaConfig}spec=x.infact\n`,
    'x.infact': 'features = {Signal(name("wiki-topic"))};\nmodel = Ensemble(models({Centroid(), LinearModel()}));',
    'a.factory.ts': `${centroid}\nconsole.log('loaded');`,
  });
  const { blind } = await json('train', '-l', 'xx', ...configFlags);
  writeFiles(cwd, { 'x.infact': 'features = {Signal(name("wiki-topic"))};' });
  const cross = ['cross-language', '-l', 'yy', '--from', 'out/xx', ...configFlags];
  const { cells } = await json(...cross);
  expect(cells[0].blind.mrr.value).toBeCloseTo(blind.model.mrr, 6);

  const lookup = await attempt('lookup', 'out/xx', pairs[0][0]);
  expect([lookup.code, (lookup.stdout + lookup.stderr).includes('loaded')]).toEqual([0, false]);
  fs.rmSync(path.join(cwd, 'a.factory.ts'));
  expect(await attempt(...cross)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/train\.model.*Centroid.*--types/),
  });
});

test('run-model reranks with a saved model, with what its code prints on standard error', async () => {
  const { cwd, json } = project({ ...speechProject(), 'a.factory.ts': `${centroid}\nconsole.log('loaded');` });
  const trained = await json('run-model', '--config', 'speech.infact', '--model-config', 'Centroid()', '-m', 'c.model');
  const config = fs.readFileSync(path.join(cwd, 'speech.infact'), 'utf8');
  writeFiles(cwd, { 'apply.infact': `${config}\nstring[] training_files = {};\nmodel_file = "c.model";` });
  expect((await json('run-model', '--config', 'apply.infact')).epochs).toEqual(trained.epochs);
});

test('readers and providers serve check, inspect, train, try-feature, review, translate and export', async () => {
  const dictionary = equalsDictionary(pairs);
  const { cwd, attempt, json } = project({
    'words.txt': dictionary,
    'src.rows': rowsOf(files['src.jsonl']),
    'en.jsonl': files['en.jsonl'],
    'rerank.config': 'dictfile=words.txt\nwikisrc=src.rows\nwikitrg=en.jsonl\nminfreq=3\nspec=x.infact\n',
    'x.infact': `features = {Signal(name("wiki-topic"))}; model = LinearModel();
      dictionary_reader = Equals(); text_reader = Rows(); providers = {Scale(factor(7.0))};`,
    'a.factory.ts': `${readers}
      /** @provider */ export class Scale { constructor(readonly factor = 1.0) {} }
      /** @factory Feature */ export const Scaled = (scale: Scale): Feature => ({ score: () => scale.factor });`,
  });
  expect((await json('check', 'rerank.config', 'x.infact', 'a.factory.ts')).diagnostics).toEqual([]);
  expect(await json('inspect', 'dictionary', 'words.txt', '--spec', 'x.infact')).toMatchObject({
    format: 'Equals',
    pairs,
  });
  expect((await json('train', '-l', 'xx', ...configFlags)).blind.model.top1).toBeGreaterThan(0.8);

  const [word] = fs.readFileSync(path.join(cwd, 'out/xx/test.rankcompare'), 'utf8').split('\t');
  expect(JSON.stringify(await json('try-feature', 'Scaled', 'out/xx', '--word', word))).toMatch(/\[7[,\]]/);

  await json('review', 'out/xx', 'accept', word, 'novel');
  expect(fs.readFileSync(path.join(cwd, 'words.txt'), 'utf8')).toBe(dictionary);
  await json('export', 'out/xx', '--all', '-o', 'all.tsv');
  expect(fs.readFileSync(path.join(cwd, 'all.tsv'), 'utf8')).toMatch(new RegExp(`${word}\t.*novel`));
  expect((await json('export', 'out/xx', '--all', '-o', 'new.lift')).entries).toBe(1);
  writeFiles(cwd, { 'text.txt': pairs[1][0] });
  expect((await attempt('translate', 'out/xx', 'text.txt')).stdout).toContain(pairs[1][1]);

  writeFiles(cwd, { 'words.txt': `${dictionary}broken\n` });
  for (const command of [
    ['train', '-l', 'xx', ...configFlags],
    ['inspect', 'dictionary', 'words.txt', '--spec', 'x.infact'],
  ]) {
    const stderr = expect.stringMatching(/words\.txt:91.*a\.factory\.ts:6:.*Expected "word/);
    expect(await attempt(...command)).toMatchObject({ code: 1, stderr });
  }
});
