import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { explainColumn } from '../../../../server/src/induction/features/built-in/built-in-features';
import { createRunQueries } from '../../../../server/src/results/queries/run-queries';
import { manyLanguages } from '../../../support/many-languages';
import { rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { dictionaryText, toyLanguage } from '../../../support/toy-language';

function project(files: Record<string, string> = {}) {
  const cwd = scratchFolder({ ...manyLanguages(), ...files });
  const attempt = (command: string, ...args: string[]) =>
    rerank([command, ...(command === 'translate' ? [] : ['-s', 'out', '-c', 'rerank.config']), ...args], { cwd });
  async function run(command: string, ...args: string[]) {
    const { code, stdout, stderr } = await attempt(command, ...args, '--json');
    expect(code, stderr).toBe(0);
    return { ...JSON.parse(stdout), stderr };
  }
  return { cwd, attempt, run };
}

test('features are tried alone and left out, and all together give what train gives', async () => {
  const { run, attempt } = project();
  const [result, trained] = await Promise.all([run('evaluate-features', '-l', 'aa'), run('train', '-l', 'aa')]);
  expect(result.all.mrr.value).toBeCloseTo(trained.test.model.mrr, 10);
  expect(result.all.mrr.value).toBeLessThan(1);
  const [topic, rarity] = result.features;
  expect(result.features.map(({ name }) => name)).toEqual(['wiki-topic', 'candidate-rarity']);
  expect(topic.alone.top1.low).toBeGreaterThan(rarity.alone.top1.high);
  expect(topic.without.scores).toEqual(rarity.alone);
  expect(topic.without.change.mrr.p).toBeLessThan(0.01);
  expect(result.warnings).toMatchObject([{ code: 'constant-features', message: expect.stringContaining('identical') }]);

  const queries = createRunQueries(explainColumn);
  const stored = await queries['rerank/run']({ runFolder: result.folder });
  expect(stored).toMatchObject({ kind: 'experiment', summary: { features: result.features } });
  expect(await queries['rerank/experimentTable']({ runFolder: result.folder, format: 'tsv' })).toMatch(
    /\tchange_mrr_p\r\nwiki-topic\t/,
  );
  expect((await attempt('evaluate-features', '-l', 'aa')).stdout).toMatch(/^wiki-topic .*%/m);
});

test('a point of the learning curve is what train gives with that trainAmount', async () => {
  const { run, cwd } = project();
  const { points } = await run('learning-curve', '-l', 'bb', '--amounts', '1', '0.2');
  expect(points[0].trainingWords).toBe(Math.round(0.2 * points[1].trainingWords));
  fs.appendFileSync(path.join(cwd, 'rerank.config'), 'trainAmount=0.2\n');
  const { test: expected } = await run('train', '-l', 'bb');
  expect(points[0].model.mrr.value).toBeCloseTo(expected.model.mrr, 10);
  expect(points[0].baseline.mrr.value).toBeCloseTo(expected.baseline.mrr, 10);
});

describe('across languages', () => {
  test('trained and stored models give the same matrix', async () => {
    const { run } = project();
    const [matrix, trained] = await Promise.all([run('cross-language'), run('train', '-l', 'aa')]);
    expect(matrix.cells.map(({ model, language }) => model + language)).toEqual(['aaaa', 'aabb', 'bbaa', 'bbbb']);
    expect(matrix.cells[0].blind.mrr.value).toBeCloseTo(trained.blind.model.mrr, 10);
    expect((await run('cross-language', '-l', 'bb', '--from', 'out/aa')).cells).toEqual([matrix.cells[1]]);
  });

  test('models with other features are refused by name', async () => {
    const { run, attempt, cwd } = project();
    await run('train', '-l', 'aa');
    writeFiles(cwd, { 'quick.infact': 'features = {Signal(name("wiki-topic")), IdenticalWords(), IdfRatio()};' });
    const { code, stderr } = await attempt('cross-language', '-l', 'bb', '--from', 'out/aa');
    expect(code).toBe(1);
    expect(stderr).toContain('Only the model has candidate-rarity. Only bb has idf-ratio.');
  });
});

describe('a sweep', () => {
  const grid = ['--l1', '0', '100', '--l2', '0.001'];

  test('chooses on the test third, reports on the blind one, and trains only what is new', async () => {
    const { run, cwd } = project({ 'features.infact': 'features = {Signal(name("wiki-topic")), CandidateRarity()};' });
    const sweep = await run('sweep', ...grid, '--specs', 'features.infact');
    expect(sweep.settings.map((setting) => setting.grid?.l1)).toEqual([undefined, 0, 100]);
    for (const { test, chosen } of sweep.languages) {
      expect(test[chosen].mrr.value).toBe(Math.max(...test.map(({ mrr }) => mrr.value)));
      expect(test[2].top1.value).toBe(0);
    }
    expect(sweep.stderr).toContain('aa, features.infact: linear, l1 100, l2 0.001: ');

    const one = await run('sweep', '-l', 'bb', '--l2', '0.001', '0.1', '--specs', 'features.infact');
    expect(one.stderr).toContain('2 of 3 models are finished already');
    fs.appendFileSync(path.join(cwd, 'rerank.config'), 'spec=features.infact\n');
    const [{ chosen, test, blind }] = one.languages;
    const trained = await run('train', '-l', 'bb', '--l2', String(one.settings[chosen].grid?.l2 ?? 0));
    expect([test[chosen].mrr.value, blind.chosen.mrr.value]).toEqual([
      expect.closeTo(trained.test.model.mrr),
      expect.closeTo(trained.blind.model.mrr),
    ]);
  });

  test('goes on after a failure, and redoes only what a change affects', async () => {
    const { run, attempt, cwd } = project({ 'bb/dict.tsv': 'a\tb\n' });
    const { code, stderr } = await attempt('sweep');
    expect(code).toBe(1);
    expect(stderr).toMatch(/bb\/dict.tsv: error: bb, signals: Training needs at least 3/);
    expect(stderr).toContain('1 of 2 models are finished');
    writeFiles(cwd, { 'bb/dict.tsv': manyLanguages()['bb/dict.tsv'] });
    expect((await run('sweep')).stderr).toContain('0 of 2 tasks done');
  });

  test('computes rows again that are empty or cut short', async () => {
    const { run, attempt, cwd } = project({
      'failing.infact': 'features = {CandidateRarity()}; model = Failing();',
      'failing.factory.ts': `import fs from 'node:fs';
/** @factory Model */
export const Failing = (): Model => ({
  train() {
    if (fs.existsSync('fail')) throw new Error('not yet');
    return { score: (features) => features[0] };
  },
});`,
      fail: '',
    });
    expect((await attempt('sweep', '--specs', 'failing.infact')).stderr).toContain('0 of 2 models are finished');
    const sweeps = path.join(cwd, 'out/.rerank-cache/.sweeps');
    const rows = fs.readdirSync(sweeps, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.rows'));
    expect(rows).toHaveLength(2);
    rows.forEach((name, index) => fs.truncateSync(path.join(sweeps, name), 100 * index));
    fs.rmSync(path.join(cwd, 'fail'));
    expect((await run('sweep', '--specs', 'failing.infact')).stderr).toContain('0 of 4 tasks done');
  });

  test.each([
    ['--l2', '0,1'],
    ['--nn', '1.5'],
    ['--metric', 'best'],
  ])('refuses %s %s', async (...flags) => {
    expect((await project().attempt('sweep', ...flags)).code).toBe(2);
  });
});

test('a text is glossed with the dictionary as it is now, and else with the lexicon', async () => {
  const { pairs, files } = toyLanguage();
  const [[known, knownEnglish], [induced, inducedEnglish]] = [pairs[0], pairs[89]];
  const text = `${known.toUpperCase()}, ${induced} ${known}!\r\n\r\nzzz new\r\n`;
  const corpora = { 'aa/src.jsonl': files['src.jsonl'], 'aa/en.jsonl': files['en.jsonl'] };
  const { run, attempt, cwd } = project({
    ...corpora,
    'aa/dict.tsv': dictionaryText(pairs.slice(0, 80)),
    'story.txt': text,
  });
  await run('train', '-l', 'aa');
  fs.appendFileSync(path.join(cwd, 'aa/dict.tsv'), 'new\t=a1+b1\n');

  const { coverage, folder } = await run('translate', 'out/aa', 'story.txt', '-s', 'out');
  expect(coverage).toEqual({
    tokens: { total: 5, dictionary: 3, induced: 1, unknown: 1, sameStart: 0 },
    types: { total: 4, dictionary: 2, induced: 1, unknown: 1, sameStart: 0 },
  });
  expect(
    await createRunQueries(explainColumn)['rerank/experimentTable']({ runFolder: folder, format: 'csv' }),
  ).toContain("new,'=a1+b1,");
  const { stdout } = await attempt('translate', 'out/aa', 'story.txt', '-k', '1');
  expect(stdout).toContain(
    `${known.toUpperCase()} [${knownEnglish}], ${induced} {${inducedEnglish}} ${known} [${knownEnglish}]!\n\nzzz [?]`,
  );
});
