import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { parallelConfig, toyBitext, withDictionary } from '../../../support/toy-bitext';

const toy = toyBitext({ segments: 30 });
const project = ['-s', 'out', '-c', 'rerank.config'];

async function succeed(cwd: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await rerank(args, { cwd });
  expect(code, stderr).toBe(0);
  return stdout;
}

test('align prints a line for each input line, blank ones too, from any layout and with any number of threads', async () => {
  const rows = toy.segments.map(({ text, translation }) => [text, translation]);
  rows.splice(5, 0, ['', ''], ['kamana', '']);
  rows.unshift(['', '']);
  rows.push(['', '']);
  const lines = (line: (row: string[]) => string) => rows.map((row) => `${row[0] && line(row)}\n`).join('');
  const cwd = scratchFolder({
    'src.txt': lines((row) => row[0]),
    'trg.txt': lines((row) => row[1]),
    'both.txt': lines((row) => row.join(' ||| ')),
    'both.csv': lines((row) => row.join(',')),
  });
  const links = await succeed(cwd, 'align', 'src.txt', 'trg.txt', '--threads', '1');
  expect(links).toMatch(/^((\d+-\d+( \d+-\d+)*)?\n)+$/);
  expect(links.split('\n').slice(0, -1).map(Boolean)).toEqual(rows.map((row) => row[1] !== ''));
  expect(await succeed(cwd, 'align', 'both.txt', '--threads', '2')).toBe(links);
  expect(await succeed(cwd, 'align', 'both.csv')).toBe(links);
});

test('a run is the same with 1 and 2 threads, and answers lookup and concordance', async () => {
  const cwd = scratchFolder({ ...toy.files, 'rerank.config': withDictionary });
  await Promise.all(['1', '2'].map((count) => succeed(cwd, 'train', '-l', count, ...project, '--threads', count)));
  const [one, two] = ['1', '2'].map((count) => fs.readFileSync(path.join(cwd, 'out', count, 'lexicon.tsv'), 'utf8'));
  expect(two).toBe(one);

  const [word, phrase] = toy.compounds[0];
  const { candidates } = JSON.parse(await succeed(cwd, 'lookup', 'out/1', word, '--json'));
  expect(candidates[0]).toMatchObject({ probability: expect.any(Number), phrase });

  const expected = toy.segments.flatMap(({ text, translation }, i) =>
    text.split(' ').includes(word) ? { reference: `src.txt:${i + 1}`, text, translation } : [],
  );
  const page = await succeed(cwd, 'concordance', 'out/1', word.toUpperCase(), '--skip', '1', '-k', '2', '--json');
  expect(JSON.parse(page)).toMatchObject({ total: expected.length, lines: expected.slice(1, 3) });
  const marked = await succeed(cwd, 'concordance', 'out/1', word);
  for (const each of [word, ...phrase.split(' ')]) expect(marked).toContain(`[${each}]`);
  expect(JSON.parse(await succeed(cwd, 'concordance', 'out/1', 'absent', '--json'))).toEqual({ total: 0, lines: [] });
});

const experiments = [
  ['evaluate-features', '-l', 'aa'],
  ['learning-curve', '-l', 'aa', '--amounts', '0.5', '1'],
  ['sweep', '-l', 'aa', '--l2', '0.01'],
  ['cross-language', '-l', 'aa', 'bb'],
];

test('the experiments work on parallel text', async () => {
  const cwd = scratchFolder({ ...toy.files, 'rerank.config': withDictionary });
  const [features, curve, sweep, cross] = await Promise.all(
    experiments.map(async (args) => JSON.parse(await succeed(cwd, ...args, ...project, '--json'))),
  );
  expect(features.features.length).toBeGreaterThan(3);
  expect(new Set(features.features.map(({ name }) => name)).size).toBe(features.features.length);
  // A feature that is tried alone must get no help from the others through the pretrained model.
  const alone = features.features.map((feature) => feature.alone.top1.value);
  expect(Math.min(...alone)).toBeLessThan(Math.max(...alone) - 0.3);
  const estimates = [features.all, curve.points[0].model, ...sweep.languages[0].test, cross.cells[1].test];
  for (const { top1 } of estimates) expect(top1.value).toBeGreaterThan(0.5);
});

test.each(experiments)('%s says that it needs a dictionary', async (...args) => {
  const cwd = scratchFolder({ ...toy.files, 'rerank.config': parallelConfig });
  const { code, stderr } = await rerank([...args, ...project], { cwd });
  expect({ code, stderr }).toMatchObject({ code: 1, stderr: expect.stringContaining('dictfile') });
});
