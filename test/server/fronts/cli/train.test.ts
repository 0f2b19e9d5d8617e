import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inCheckout } from '../../../support/checkout';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { outputLines, runFolder } from '../../../support/training';

const { pairs, files } = toyLanguage({ words: 400, documents: 200 });
const workspace = () =>
  scratchFolder({ ...files, 'dict.tsv': dictionaryText(pairs.slice(1)), 'rerank.config': corporaConfig });
const trainArguments = ['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config'];
const sampleConfig = inCheckout('samples/indonesian/rerank.config');

test('on the sample, the model beats the baseline and translates a word that the dictionary lacks', async () => {
  const cwd = scratchFolder();
  const { code, stdout } = await rerank(['train', '-l', 'id', '-s', '.', '-c', sampleConfig, '--json'], { cwd });
  expect(code).toBe(0);
  const { blind } = JSON.parse(stdout);
  expect(blind.model.mrr).toBeGreaterThan(blind.baseline.mrr);
  const lookup = await rerank(['lookup', 'id', 'bagan', '-k', '1', '--json'], { cwd });
  expect(JSON.parse(lookup.stdout).candidates).toMatchObject([{ word: 'chart' }]);
});

test('lookup reads words from standard input, and gives an unknown word no candidates', async () => {
  const cwd = workspace();
  expect((await rerank(trainArguments, { cwd })).stdout).toMatch(/top-1 +top-10 +top-100 +MRR\ntest +141 /);
  const { stdout } = await rerank(['lookup', 'out/xx', '-k', '2', '--json'], {
    cwd,
    input: `${pairs[0][0]}\nnothing\n`,
  });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { word: pairs[0][0], candidates: [{ word: pairs[0][1], score: expect.any(Number) }, {}] },
    { word: 'nothing', candidates: [] },
  ]);
  expect((await rerank(['lookup', 'out', 'word'], { cwd })).stderr).toContain(`Did you mean ${runFolder(cwd)}`);
});

test('the lexicon depends neither on the number of threads, nor on whether the corpora were counted first', async () => {
  const cwd = workspace();
  await rerank([...trainArguments, '--threads', '1'], { cwd });
  const expected = outputLines(cwd, 'lexicon.tsv');
  fs.rmSync(path.join(cwd, 'out'), { recursive: true });
  for (const name of ['src', 'en'])
    await rerank(['count', `${name}.jsonl`, '--lines', '-o', `${name}.counts`], { cwd });
  writeFiles(cwd, { 'rerank.config': corporaConfig.replaceAll('.jsonl', '.counts') });
  await rerank([...trainArguments, '--threads', '3'], { cwd });
  expect(outputLines(cwd, 'lexicon.tsv')).toEqual(expected);
});

test('a fault that a worker thread finds is reported with its file and line', async () => {
  const cwd = workspace();
  fs.appendFileSync(path.join(cwd, 'en.jsonl'), '{"id": "cut');
  const { code, stderr } = await rerank([...trainArguments, '--threads', '2'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toMatch(/en\.jsonl:201: error: Expected one JSON object/);
});

test('a killed run leaves the earlier one whole, and the next run clears up after it', async () => {
  const cwd = workspace();
  await rerank(trainArguments.with(2, 'id'), { cwd });
  const record = () => fs.readFileSync(path.join(cwd, 'out/id/run.json'), 'utf8');
  const earlier = record();
  // Without the sample's own feature, whose trainer would outlive the kill and clear up by itself.
  const filter = (file: string) => !/(\.factory\.ts|results)$/.test(file);
  fs.cpSync(path.dirname(sampleConfig), path.join(cwd, 'sample'), { recursive: true, filter });
  const sampleArguments = trainArguments.with(2, 'id').with(6, 'sample/rerank.config');
  // Kill the working process itself. If only its launcher is killed, it clears up.
  const child = spawn(process.execPath, [path.join(cliScript, '../commands.js'), ...sampleArguments], { cwd });
  child.stderr.on('data', (text) => String(text).includes('Measuring') && child.kill('SIGKILL'));
  await once(child, 'close');
  expect(record()).toBe(earlier);
  const leftovers = () => fs.readdirSync(path.join(cwd, 'out')).filter((name) => name.startsWith('.id.'));
  expect(leftovers()).toHaveLength(1);

  await rerank(trainArguments.with(2, 'id'), { cwd });
  expect(leftovers()).toEqual([]);
});

test('a change of model reuses every count and search, and a change of text does not', async () => {
  const cwd = workspace();
  const reuse = async (...flags: string[]) =>
    /From the cache: (\d+) of (\d+)/
      .exec((await rerank([...trainArguments, '--verbose', ...flags], { cwd })).stderr)
      ?.slice(1)
      .map(Number) ?? [0];
  await reuse();
  const [reused, all] = await reuse('--l2', '0.01');
  expect([reused, all > 10]).toEqual([all, true]);

  fs.appendFileSync(path.join(cwd, 'src.jsonl'), JSON.stringify({ id: 0, text: 'nuevo nuevo nuevo' }));
  expect((await reuse())[0]).toBeLessThan(all / 2);
  expect(outputLines(cwd, 'lexicon.tsv').at(-1)).toMatch(/^nuevo\t/);
});
