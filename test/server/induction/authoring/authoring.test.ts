import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runReranking } from '../../../../server/src/jobs/kinds/run-reranking';
import { createRunQueries } from '../../../../server/src/results/queries/run-queries';
import { inCheckout } from '../../../support/checkout';
import { refusal } from '../../../support/input-files';
import { speechProject } from '../../../support/nbest-files';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { outputLines, runFolder, train } from '../../../support/training';

const { files, pairs } = toyLanguage();
const config = `${corporaConfig}spec=x.infact\n`;

function experiment(code: string, spec = 'features = {F()};', more = {}) {
  const folder = scratchFolder({
    ...files,
    'a.factory.ts': code,
    'x.infact': `model = LinearModel();\n${spec}`,
    ...more,
  });
  const notes: string[] = [];
  return { folder, notes, run: () => train(folder, config, {}, (line) => notes.push(line)) };
}

const feature = (body: string, tags = '', parameters = '') => `/** @factory Feature ${tags} */
export class F {
  constructor(${parameters}) {}
  ${body}
}
const answers = new Map(${JSON.stringify(pairs)});`;
const knowing = 'score(word: string, candidate: string) { return Number(answers.get(word) === candidate); }';
const knowingBatch = `async scoreBatch({ words, candidates }: PairBatch) {
    return words.map((word, i) => Number(answers.get(word) === candidates[i])); }`;

describe('a feature', () => {
  test.each([knowing, knowingBatch])('decides the ranking, and is recorded', async (body) => {
    const { run, folder } = experiment(feature(body));
    expect((await run()).blind.model?.top1).toBe(1);
    expect(outputLines(folder, 'train.model.readable').join()).toMatch(/\bF\t/);
    expect(outputLines(folder, 'run.json').join()).toContain('a.factory.ts');
  });

  test('has the files that it reads through existingPath among the inputs that Compare checks', async () => {
    const parameters = '/** @pipes existingPath */ list: string, /** @pipes withEnding, existingPath */ stem: string';
    const code = `${feature(knowing, '', parameters)}
      /** @pipe */ export function withEnding(stem: string): string { return stem + '.txt'; }`;
    const spec = 'features = {F(list("a.txt"), stem("b"))};';
    const { run, folder } = experiment(code, spec, { 'a.txt': 'old', 'b.txt': 'old' });
    await run();
    const before = path.join(folder, 'before/xx');
    fs.cpSync(runFolder(folder), before, { recursive: true });
    for (const name of ['a.txt', 'b.txt']) fs.writeFileSync(path.join(folder, name), 'new');
    await run();
    const { setup } = await createRunQueries(() => ({}))['rerank/comparison']({ runFolder: runFolder(folder), before });
    expect(setup?.inputs).toEqual(['a.txt', 'b.txt'].map((file) => ({ file, change: 'changed' })));
  });

  test('never gets a test or blind word from the seed dictionary', async () => {
    const body = `known = new Set<string>();
      score(word: string, candidate: string) { if (this.seed.translationsOf(word).length > 0) this.known.add(word); return candidate.charCodeAt(0); }
      /** @dispose */ tell() { for (const word of new Set([...this.known, ...new Map(this.seed.entries()).keys()])) this.log.info(word); }`;
    const { run, folder, notes } = experiment(feature(body, '', 'private seed: SeedDictionary, private log: Logger'));
    await run();
    const heldOut = ['test', 'blind'].flatMap((set) =>
      outputLines(folder, `${set}.rankcompare`).map((line) => line.split('\t')[0]),
    );
    expect(heldOut.length).toBeGreaterThan(50);
    expect(notes.toSorted()).toEqual(
      pairs
        .map(([word]) => word)
        .filter((word) => !heldOut.includes(word))
        .sort(),
    );
  });

  test('gets the counts of the corpora', async () => {
    const report = `private c: CorpusCounts, log: Logger) { const word = c.foreign.words[0];
      log.info(JSON.stringify([word, c.foreign.count(word), c.foreign.total, c.english.count(word), c.foreign.neighbours(word).size > 0, c.english.neighbours(word).size])); }
      unused(`;
    const { run, notes } = experiment(feature(knowing, '', report));
    await run();
    const [word, ...facts] = JSON.parse(notes[0]);
    expect(facts).toEqual([files['src.jsonl'].split(word).length - 1, 60 * 12 * 6, 0, true, 0]);
  });

  const [word, candidate] = pairs[3];
  const atPair = (bad: string) =>
    `(w: string, c: string) => { if (w === '${word}' && c === '${candidate}') ${bad}; return 1; }`;
  const single = (bad: string) =>
    `check = ${atPair(bad)};\n  score(w: string, c: string): number { return this.check(w, c); }`;
  const batch = (bad: string) =>
    `check = ${atPair(bad)};\n  scoreBatch(b: PairBatch): number[] { return b.words.map((w, i) => this.check(w, b.candidates[i])); }`;
  test.each([
    [single('throw new Error("no")'), 4, 'Error: no'],
    [single('JSON.parse("{")'), 4, 'SyntaxError'],
    [single('throw "text"'), 5, "'text'"],
    [single('return NaN'), 5, 'NaN'],
    [single('return 1e39'), 5, '1e+39'],
    [single('return undefined'), 5, 'undefined'],
    [batch('throw new Error("no")'), 4, 'Error: no'],
    [batch('return -Infinity'), 5, '-Infinity'],
  ])('that fails is reported with the pair and the line (%#)', async (body, line, cause) => {
    const { run, folder } = experiment(feature(body), 'features = {DocumentSimilarity(), F()};');
    const problem = await refusal(run());
    expect(problem).toMatchObject({ file: path.join(folder, 'a.factory.ts'), line });
    for (const part of ['F ', `"${word}" and "${candidate}"`, cause]) expect(problem.message).toContain(part);
    expect(fs.existsSync(path.join(folder, 'out/xx'))).toBe(false);
  });

  test('must score every pair of a batch', async () => {
    const problem = await refusal(experiment(feature('scoreBatch() { return [1]; }')).run());
    expect(problem.message).toMatch(/^F returned 1 scores for \d+ pairs/);
  });
});

describe('wrappers', () => {
  const pairsTimed = async (tags: string) => {
    const { run, notes, folder } = experiment(feature(knowing, tags));
    await run();
    const count = Number(/^F took .* s for ([\d,]+) pairs/.exec(notes[0])![1].replaceAll(',', ''));
    return { count, lexicon: outputLines(folder, 'lexicon.tsv') };
  };

  test('timed counts the pairs, and cached scores each pair once', async () => {
    const [outside, inside] = [await pairsTimed('@wrap cached timed'), await pairsTimed('@wrap timed cached')];
    expect(inside.count).toBeLessThanOrEqual(pairs.length ** 2);
    expect(outside.count).toBeGreaterThan(2 * inside.count);
    expect(inside.lexicon).toEqual((await pairsTimed('@wrap timed')).lexicon);
  });

  test('user-defined wrappers get their dependencies, and nest in the order type, file, all', async () => {
    const wrapper = (name: string, tag = '') => `/** @wrapper ${tag} */
      export const ${name} = (next: Scoring, log: Logger): Scoring => (batch) => (log.info('${name} ' + batch.feature), next(batch));\n`;
    const code = `/** @file @wrap second */\n${wrapper('third', 'all')}${wrapper('second')}${wrapper('first')}${wrapper('unused')}`;
    const { run, notes } = experiment(code + feature(knowing, '@wrap first'));
    await run();
    expect([...new Set(notes)]).toEqual(['third F', 'second F', 'first F']);
  });
});

test('a model learns, scores and describes itself', async () => {
  const { run, folder } = experiment(
    `/** @factory Model */
    export const Centroid = (): Model => ({
      train({ sets, featureNames }) {
        const sumOf = (loss: number, i: number) => { const rows = sets.flat().filter((each) => each.loss === loss);
          return rows.reduce((sum, { features }) => sum + features[i], 0) / rows.length; };
        const weights = featureNames.map((_, i) => sumOf(0, i) - sumOf(1, i));
        return { score: (row) => weights.reduce((sum, w, i) => sum + w * row[i], 0), describe: () => featureNames.join() + '\\n' };
      },
    });`,
    'features = {Signal(name("wiki-topic"))}; model = Centroid();',
  );
  expect((await run()).blind.model?.top1).toBeGreaterThan(0.8);
  expect(outputLines(folder, 'train.model.readable')).toEqual(['wiki-topic']);
});

describe('a tokeniser', () => {
  const code = `/** @factory Tokenizer */
    export const Marked = (): Tokenizer => ({ tokenize: (line, side) => line.split(' ').map((word) => side === 'foreign' ? word + '-1' : word.toUpperCase()) });`;
  const spec = 'features = {DocumentSimilarity()}; tokenizer = Marked();';

  test('splits the corpora into words', async () => {
    const dictionary = dictionaryText(pairs.map(([word, english]) => [`${word}-1`, english]));
    expect((await experiment(code, spec, { 'dict.tsv': dictionary }).run()).blind.model?.top1).toBeGreaterThan(0.8);
  });

  test('cannot be used on counts', async () => {
    const counts = fs.readFileSync(inCheckout('samples/indonesian/id/id.counts'));
    expect((await refusal(experiment(code, spec, { 'src.jsonl': counts }).run())).code).toBe('counted-already');
  });
});

describe('on n-best lists', () => {
  const code = `/** @factory FeatureExtractor */
    export const Words = (value = 1.0): FeatureExtractor => ({ extract: ({ tokens }) => tokens.map((token) => [token, 1 / value] as const) });
    /** @factory FeatureExtractor */ export const Nothing = (): FeatureExtractor => ({ extract: () => ({ constant: 1 }) });
    /** @factory Comparator */ export const Worst = (): Comparator => ({ compare: (a, b) => a.loss - b.loss });`;
  async function rerank(extractor: string, model = 'PerceptronModel(name("p"))') {
    const workingDirectory = scratchFolder({ ...speechProject(), 'a.factory.ts': code });
    const flags = { model, training_efe: extractor, devtest_efe: extractor };
    const listener = { onProgress() {}, onLog() {} };
    const { epochs, bestEpoch } = await runReranking(
      { workingDirectory, configFile: 'speech.infact', flags },
      listener,
      1,
    );
    return epochs[bestEpoch].devtestLoss;
  }
  const all = (extractor: string) => `ExecutiveFeatureExtractorImpl(extractors({${extractor}}))`;

  test('an extractor supplies the features, and a comparator decides which candidate is preferred', async () => {
    const learned = await rerank(all('Words()'));
    expect(learned).toBeLessThan(await rerank(all('Nothing()')));
    expect(learned).toBeLessThan(await rerank(all('Words()'), 'PerceptronModel(name("p"), gold_comparator(Worst()))'));
  });

  test('a value that is not finite is reported', async () => {
    expect(await refusal(rerank(all('Words(value(0.0))')))).toMatchObject({ code: 'non-finite-score', line: 2 });
  });
});
