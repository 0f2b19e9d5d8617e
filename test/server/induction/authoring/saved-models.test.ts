import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runReranking } from '../../../../server/src/jobs/kinds/run-reranking';
import type { RunFlags } from '../../../../server/src/project/master-config';
import { centroid } from '../../../support/authored-parts';
import { refusal } from '../../../support/input-files';
import { speechProject } from '../../../support/nbest-files';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { checkProblems } from '../../factory/typescript/fixture';

function project(code: string) {
  const workingDirectory = scratchFolder({ ...speechProject(), 'a.factory.ts': code });
  const notes: string[] = [];
  const listener = { onProgress() {}, onLog() {}, onNote: (line: string) => notes.push(line) };
  const run = (flags: RunFlags) =>
    runReranking({ workingDirectory, configFile: 'speech.infact', flags: { model_file: 'm', ...flags } }, listener, 1);
  return {
    notes,
    run,
    file: path.join(workingDirectory, 'm'),
    train: () => run({ model: 'Centroid()' }),
    apply: () => run({ training_files: [] }),
    rewrite: (text: string) => writeFiles(workingDirectory, { 'a.factory.ts': text }),
  };
}

describe('a saved model', () => {
  test('gives the same results, and a warning once its code scores differently', async () => {
    const { train, apply, rewrite } = project(centroid);
    const { epochs } = await train();
    expect(await apply()).toMatchObject({ epochs, warnings: [] });
    rewrite(centroid.replace('weight * row[i], 0', 'weight * row[i], 5'));
    expect((await apply()).warnings).toMatchObject([{ code: 'changed-model' }]);
    rewrite(centroid.replaceAll('loadState', 'rebuild'));
    expect((await refusal(apply())).message).toContain('has no loadState method');
  });

  test.each([
    [', saveState: () => weights', '', 'Centroid did not save its state'],
    [/loadState/g, 'rebuild', 'Centroid did not save its state'],
    ['saveState: () => weights', 'saveState: () => null', 'Centroid failed to load its state'],
  ])('cannot be loaded after %s becomes "%s"', async (from, to, message) => {
    const { train, apply } = project(centroid.replace(from, to));
    await train();
    expect((await refusal(apply())).message).toContain(message);
  });

  test.each([
    ['({ weights: new Float32Array(1) })', 'state.weights is of type Float32Array'],
    ['[1, NaN]', 'state[1] is NaN'],
    ['Promise.resolve(1)', 'state is of type Promise'],
  ])('cannot have the state %s', async (state, message) => {
    const { train } = project(centroid.replace('saveState: () => weights', `saveState: () => ${state}`));
    expect((await refusal(train())).message).toContain(message);
  });

  test('is refused if its file is damaged', async () => {
    const { train, apply, file } = project(centroid);
    await train();
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('"means"', '"other"'));
    expect((await refusal(apply())).code).toBe('damaged-file');
  });
});

describe('wrappers', () => {
  const tagged = (tags: string) => centroid.replace('@factory Model', `@factory Model ${tags}`);

  test("go on a model, also when it is loaded, and a feature's wrappers stay off it", async () => {
    const { train, apply, notes } = project(`/** @file @wrap cached */
      /** @wrapper all */ export const loose = (next: any): any => { throw new Error('not for a model'); };
      /** @wrapper all */ export const few = (next: Model, log: Logger): Model =>
        ({ ...next, train: (data) => (log.info('few'), next.train({ ...data, sets: data.sets.slice(0, 5) })) });
      ${tagged('@wrap timed')}`);
    const { epochs } = await train();
    expect(epochs).not.toEqual((await project(centroid).train()).epochs);
    expect(notes.join('\n')).toMatch(
      /^few\nCentroid took [\d.]+ s for [\d,]+ scores.\nCentroid took [\d.]+ s to train 1 time.$/,
    );
    expect((await apply()).epochs).toEqual(epochs);
  });

  test('go on an extractor, where cached saves the work of later epochs', async () => {
    const extract = async (tags: string) => {
      const { run, notes } =
        project(`/** @wrapper */ export const silent = (next: FeatureExtractor): FeatureExtractor => ({ extract: () => ({}) });
        /** @factory FeatureExtractor ${tags} */
        export class Words { *extract({ tokens }: Hypothesis) { for (const token of tokens) yield [token, 1] as const; } }`);
      const extractor = 'ExecutiveFeatureExtractorImpl(extractors({Words()}))';
      const { epochs } = await run({
        training_efe: extractor,
        devtest_efe: extractor,
        streaming: true,
        min_epochs: 2,
        max_epochs: 2,
      });
      return { epochs, calls: notes.map((note) => Number(/for ([\d,]+) hypotheses/.exec(note)![1].replace(',', ''))) };
    };
    const [timed, cached] = [await extract('@wrap timed'), await extract('@wrap timed cached')];
    expect(cached.epochs).toEqual(timed.epochs);
    expect(cached.calls[0]).toBeLessThanOrEqual(timed.calls[0] / 2);
    expect((await extract('@wrap silent')).epochs).not.toEqual(timed.epochs);
  });

  test('must be for the kind that they are put on', () => {
    checkProblems(tagged('@wrap cached'), ['bad-tag', '@wrap cached']);
    checkProblems(`/** @wrapper */ export const w = (next: Scoring) => next;\n${tagged('@wrap w')}`, [
      'bad-tag',
      '@wrap w',
    ]);
  });
});
