import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import type { AlignedSegment, WordOccurrence } from '../../../../server/src/induction/authoring/api';
import { runOnOneWord } from '../../../../server/src/jobs/kinds/run-trial';
import { createRunQueries } from '../../../../server/src/results/queries/run-queries';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { refusal } from '../../../support/input-files';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { toyBitext, withDictionary } from '../../../support/toy-bitext';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { listsConfig, numberedPairs, toyLists } from '../../../support/toy-lists';
import { outputLines, runFolder, train } from '../../../support/training';

// The version is the hash of a bundle, which code that runs from its source does not have.
vi.mock('../../../../server/src/jobs/host/run-host', async (original) => ({
  ...(await original<object>()),
  readCodeVersion: async () => 'test',
}));

const { files, pairs } = toyLanguage({ words: 45, documents: 30 });
const answers = `const answers = new Map(${JSON.stringify(pairs)});`;

/** `code` declares the feature F. What it logs as JSON is in `notes`. */
function experiment(code: string, features = 'F()', more = {}, config = corporaConfig) {
  const spec = `model = LinearModel();\nfeatures = {${features}};`;
  const factory = `/** @factory Feature */ export ${code}\n${answers}`;
  const folder = scratchFolder({ ...files, 'a.factory.ts': factory, 'x.infact': spec, ...more });
  const notes: string[] = [];
  const onNote = (line: string) => void notes.push(line);
  return {
    folder,
    notes,
    run: () => train(folder, `${config}spec=x.infact\n`, {}, onNote),
    wordsOf: (set: string) => outputLines(folder, `${set}.rankcompare`).map((line) => line.split('\t')[0]),
    tryOn: (feature: string, word: string) =>
      runOnOneWord(
        { feature, word, runFolder: runFolder(folder), workingDirectory: folder },
        { onNote, onProgress() {}, onLog() {} },
      ),
  };
}

async function reasonsOf(folder: string, set: 'test' | 'lexicon', word: string) {
  const queries = createRunQueries(() => ({ meaning: 'built in' }));
  return (await queries['rerank/reasons']({ runFolder: runFolder(folder), set, word }))!;
}

describe('columns', () => {
  const right = `{ name: 'right', meaning: 'Whether it is right.', score: (w: string, c: string) => Number(answers.get(w) === c) }`;
  const first = `{ name: 'first', meaning: 'The first letter', scoreBatch: async (b: PairBatch) => b.candidates.map((c) => c.charCodeAt(0)) }`;
  const withColumns = (...columns: string[]) => `const F = (): ColumnFeature => ({ columns: [${columns.join()}] });`;

  test('are stored with their meanings, and so is the first sentence of a plain feature', async () => {
    const code = `${withColumns(right, first)}
      /** How long it is, e.g. in letters. More.\n * @factory Feature */
      export const G = (): Feature => ({ score: (_, c) => c.length });`;
    const { run, folder, wordsOf } = experiment(code, 'F(), F(), G(), IdfRatio()');
    expect((await run()).blind.model?.top1).toBe(1);
    for (const set of ['test', 'lexicon'] as const) {
      const [{ word, features }] = await reasonsOf(folder, set, wordsOf('test')[0]);
      expect(features.find(({ name }) => name === 'F-first')?.value).toBe(word.charCodeAt(0));
      expect(Object.fromEntries(features.map(({ name, meaning }) => [name, meaning]))).toMatchObject({
        'F-right': 'Whether it is right',
        'F-right#2': 'Whether it is right',
        'F-first': 'The first letter',
        G: 'How long it is, e.g. in letters',
      });
      expect(features.filter(({ meaning }) => meaning === 'built in')).toHaveLength(1);
    }
  });

  test('each get their own wrappers', async () => {
    const code = `${withColumns(right, first)}
      /** @wrapper all */ export const negated = (next: Scoring): Scoring => async (b) => Array.from(await next(b), (x) => -x);`;
    const factory = `/** @factory Feature @wrap cached timed */ export ${code}\n${answers}`;
    const { run, folder, notes } = experiment('', 'F()', { 'a.factory.ts': factory });
    await run();
    const [{ word, features }] = await reasonsOf(folder, 'lexicon', pairs[0][0]);
    const values = Object.fromEntries(features.map(({ name, value }) => [name, value]));
    expect(values).toEqual({ 'F-right': -1, 'F-first': -word.charCodeAt(0) });
    expect(notes.map((note) => note.split(' took')[0]).sort()).toEqual(['F-first', 'F-right']);
  });

  test.each([
    [[right, right], 'two are called "right"'],
    [[right.replace("'right'", "'two words'")], 'a name of one word'],
    [["{ name: 'a', meaning: '' } as never"], '"a" has neither'],
    [["{ name: 'a', score: () => 1 } as never"], '"a" has none'],
    [["{ name: 'a', meaning: '', score: () => NaN }"], 'F-a returned NaN for "'],
  ])('that are faulty are reported (%#)', async (columns, message) => {
    const { run, folder } = experiment(withColumns(...columns));
    const file = path.join(folder, 'a.factory.ts');
    expect(await refusal(run())).toMatchObject({ file, line: 1, message: expect.stringContaining(message) });
  });

  test('are not looked for in a feature that has a score', async () => {
    const code = `class F { private columns = 3; score(w: string, c: string) { return this.columns * Number(answers.get(w) === c); } }`;
    expect((await experiment(code).run()).featureImportance?.map(({ name }) => name)).toEqual(['F']);
  });
});

describe('proposals', () => {
  const proposing = (result: string) =>
    `const F = (): Feature => ({ score: (w, c) => Number(answers.get(w) === c),\n proposeCandidates: ${result} });`;
  const theAnswer = proposing("async (w) => ['unknown', answers.get(w)!.toUpperCase()]");
  const candidatesOf = async (folder: string) =>
    (await (await openRun(runFolder(folder))).ranking('lexicon', pairs[0][0], 100))!.candidates.map(({ word }) => word);

  test("join a built-in feature's candidates, also in a trial and through a member", async () => {
    const code = `${theAnswer}
      /** @factory Feature */ export const Outer = (inner: Scoring): BatchFeature => ({ scoreBatch: inner });`;
    const few = 'DocumentSimilarity(proposals(3))';
    const { run, folder, tryOn, wordsOf } = experiment(code, `${few}, Outer(inner(F()))`);
    expect((await run()).blind.model?.top1).toBe(1);
    expect((await candidatesOf(folder)).length).toBeLessThan(10);

    const [word] = wordsOf('test');
    const stored = (await tryOn('F', word)).candidates.map((each) => each.word);
    const [, other] = pairs.find(([, gloss]) => !stored.includes(gloss))!;
    writeFiles(folder, {
      'a.factory.ts': `/** @factory Feature */ export ${proposing(`() => ['${other}']`)}${answers}`,
    });
    expect((await tryOn('F', word)).candidates.map((each) => each.word)).toEqual([...stored, other]);
  });

  test('do not replace the default candidates', async () => {
    const [plain, proposed] = [experiment(proposing('undefined')), experiment(theAnswer)];
    await Promise.all([plain.run(), proposed.run()]);
    const expected = await candidatesOf(plain.folder);
    expect(expected.length).toBeGreaterThan(20);
    expect(await candidatesOf(proposed.folder)).toEqual(expect.arrayContaining(expected));
  });

  test('that are all unknown words give a warning', async () => {
    const { warnings } = await experiment(proposing("() => ['unknown']")).run();
    expect(warnings.map(({ code }) => code)).toContain('unknown-proposals');
  });

  test.each(['(w) => w', '() => [1] as never', '() => undefined as never', '() => JSON.parse("{")'])(
    '%s is reported with the word',
    async (result) => {
      const { message } = await refusal(experiment(proposing(result)).run());
      expect(message).toMatch(/^F failed to propose candidates for "\w+"\. \w+Error/);
    },
  );
});

describe('a built-in feature as a member', () => {
  const doubling = `const F = (inner: AnyFeature): ColumnFeature => ({ columns: inner.columns.map((column) => ({
    ...column, scoreBatch: async (batch: PairBatch) => Array.from(await column.scoreBatch(batch), (x) => 2 * x) })) });`;

  test.each(['DefaultFeatures()', 'PaperFeatures()'])('%s gives its columns and meanings', async (inner) => {
    const { run, tryOn, wordsOf, folder } = experiment(doubling, `F(inner(${inner}))`);
    expect((await run()).blind.model?.top1).toBeGreaterThan(0.5);
    const [word] = wordsOf('test');
    const [own, doubled] = [await tryOn(inner, word), await tryOn(`F(inner(${inner}))`, word)];
    expect(doubled.columns).toEqual(own.columns.map((name) => `F-${name}`));
    expect(doubled.candidates.map(({ values }) => values)).toEqual(
      own.candidates.map(({ values }) => values.map((value) => expect.closeTo(2 * value, 3))),
    );
    const [{ features }] = await reasonsOf(folder, 'test', word);
    expect(features.find(({ name }) => name.startsWith('F-wiki'))?.meaning).toMatch(/^How /);
  });

  test("works on Babel's lists, where proposals join the listed candidates", async () => {
    const listed = numberedPairs(30);
    const [[word], [, unlisted]] = [listed[0], listed[10]];
    const code = `const F = (inner: Scoring): BatchFeature => ({ scoreBatch: inner, proposeCandidates: () => ['${unlisted}'] });`;
    const { run, folder } = experiment(code, 'F(inner(Signal(name("wiki-topic"))))', toyLists(listed), listsConfig);
    expect((await run()).blind.model?.top1).toBe(1);
    const ranking = await (await openRun(runFolder(folder))).ranking('lexicon', word, 10);
    expect(ranking?.candidates.map((each) => each.word)).toEqual([0, 1, 2, 10].map((i) => listed[i][1]));
  });

  test('scores pairs in any order, and gives 0 for an unknown word', async () => {
    const [[a, x], [b, y]] = pairs;
    const batch = JSON.stringify({ feature: '', words: [a, b, a, 'zz', a, a], candidates: [x, y, y, x, 'zz', x] });
    const code = `const F = async (all: Scoring[], log: Logger): Promise<BatchFeature> => (log.info(Array.from(await all[0](${batch})).join()), { scoreBatch: all[0] });`;
    const { run, notes } = experiment(code, 'F(all({Signal(name("wiki-topic"))}))');
    await run();
    const [ax, by, ay, ...rest] = notes[0].split(',').map(Number);
    expect(Math.min(ax, by)).toBeGreaterThan(ay);
    expect(rest).toEqual([0, 0, ax]);
  });

  test.each([
    ['Scoring', 'a.factory.ts', '2 columns (gloss-uses, gloss-stem-uses), so it must have the type AnyFeature'],
    ['Feature', 'x.infact', 'give "inner" the type AnyFeature'],
  ])('does not fit a %s', async (type, file, message) => {
    const { run, folder } = experiment(`const F = (inner: ${type}) => ({ score: () => 1 });`, 'F(inner(GlossUse()))');
    const expected = { file: path.join(folder, file), code: 'wrong-type', message: expect.stringContaining(message) };
    expect(await refusal(run())).toMatchObject(expected);
  });

  test('knows no held-out word, even while the lexicon is made', async () => {
    const code = `const F = (inner: AnyFeature, log: Logger): BatchFeature => ({ async scoreBatch(batch) {
      const uses = await inner.columns[0].scoreBatch(batch);
      batch.candidates.forEach((candidate, pair) => uses[pair] > 0 && log.info(candidate));
      return uses; } });`;
    const { run, notes, wordsOf } = experiment(code, 'F(inner(GlossUse()))');
    await run();
    const heldOut = new Set([...wordsOf('test'), ...wordsOf('blind')]);
    expect(new Set(notes)).toEqual(new Set(pairs.flatMap(([word, gloss]) => (heldOut.has(word) ? [] : gloss))));
  });
});

describe('services', () => {
  const reporting = (parameters: string, report: string) =>
    `const F = (log: Logger, ${parameters}): Feature => (log.info(JSON.stringify(${report})), { score: (_, c) => c.charCodeAt(0) });`;

  test('the entries have parts of speech, and lack the test and blind words in training and in a trial', async () => {
    const record = ([word, gloss]: readonly string[]) => `\\lx ${word.toUpperCase()}\n\\ps n\n\\ge ${gloss}\n\n`;
    const extra = '\\lx Lari\n\\ps v\n\\ge to run; go away\n\n\\lx lari\n\\ps adv\n\\ge fast\n\n';
    const report = `[[...e.all()].map(({ word }) => word), [...answers.keys()].filter((w) => e.of(w).length > 0), e.of('LARI')]`;
    const { run, notes, wordsOf, tryOn } = experiment(
      reporting('e: SeedEntries', report),
      'F()',
      { 'dict.db': pairs.map(record).join('') + extra },
      corporaConfig.replace('dict.tsv', 'dict.db'),
    );
    await run();
    await tryOn('F', wordsOf('test')[0]);
    const heldOut = [...wordsOf('test'), ...wordsOf('blind')];
    const visible = pairs.map(([word]) => word).filter((word) => !heldOut.includes(word));
    expect(heldOut).toHaveLength(30);
    expect(notes[1]).toBe(notes[0]);
    const [all, found, lari] = JSON.parse(notes[0]);
    expect([all, found]).toEqual([[...visible, 'lari', 'lari'], visible]);
    expect(lari).toEqual([
      { word: 'lari', senses: [{ glosses: ['run', 'go away'], partOfSpeech: 'v' }] },
      { word: 'lari', senses: [{ glosses: ['fast'], partOfSpeech: 'adv' }] },
    ]);
  });

  test('the parallel text has its links, and the concordance agrees with it', async () => {
    const toy = toyBitext({ segments: 100 });
    const [word, gloss] = toy.pairs.find(
      ([each]) => toy.segments.filter(({ text }) => text.includes(each)).length > 9,
    )!;
    const report = `[text.segments, c.of('${word}'), c.of('${gloss}', 'english'), c.of('unknown')]`;
    const code = reporting('text: ParallelText, c: Concordance', report);
    const { run, notes, tryOn, wordsOf } = experiment(code, 'F()', toy.files, withDictionary);
    await run();
    await tryOn('F', wordsOf('test')[0]);
    expect(notes[1]).toBe(notes[0]);

    const [segments, foreign, english, none] = JSON.parse(notes[0]) as [AlignedSegment[], ...WordOccurrence[][]];
    expect(segments).toMatchObject(
      toy.segments.map(({ text, translation }, i) => ({
        reference: `src.txt:${i + 1}`,
        text,
        translation,
        foreign: text.split(' '),
        english: translation.split(' '),
      })),
    );
    const isFound = toy.segments.flatMap(({ links }, i) =>
      links.map((link) => segments[i].links.some(({ foreign, english }) => link === `${foreign}-${english}`)),
    );
    expect(isFound.filter(Boolean).length / isFound.length).toBeGreaterThan(0.7);
    expect(foreign.map(({ segment, position }) => segment.foreign[position])).toEqual(
      segments.flatMap((segment) => segment.foreign).filter((each) => each === word),
    );
    expect(foreign.filter(({ linked }) => linked.includes(gloss)).length).toBeGreaterThan(foreign.length / 2);
    expect(english.flatMap(({ linked }) => linked)).toContain(word);
    expect(none).toEqual([]);
  });

  test.each(['ParallelText', 'Concordance'])('the %s is refused in a run without parallel text', async (type) => {
    const { run, folder } = experiment(reporting(`text: ${type}`, '0'));
    expect(await refusal(run())).toMatchObject({
      file: path.join(folder, 'a.factory.ts'),
      code: 'unavailable-dependency',
      message: expect.stringContaining('no parallel text'),
    });
  });
});
