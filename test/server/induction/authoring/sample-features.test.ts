import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { typings } from '../../../../server/src/induction/authoring/typings';
import { collectLists } from '../../../../server/src/induction/features/feature-rows';
import { unionOfLists } from '../../../../server/src/induction/similarity/ranked-lists';
import { openLanguage, startLanguage } from '../../../../server/src/induction/training/open-language';
import { featureContext } from '../../../../server/src/induction/training/run-context';
import { seedDictionary } from '../../../../server/src/induction/training/split';
import { featureTemplate } from '../../../../server/src/project/new-feature/template';
import { type FeatureTemplate, featureTemplates } from '../../../../server/src/protocol/new-feature';
import { inCheckout } from '../../../support/checkout';
import { scratchFolder } from '../../../support/scratch';
import { load } from '../../../support/training';

const inSample = (name: string) => inCheckout(`samples/indonesian/${name}`);

/** Prepares features on the sample's data. */
async function prepare(file: string, features: string) {
  const names = ['id/dictionary.tsv', 'id/id.counts', 'id/en.counts', file];
  const files = Object.fromEntries(names.map((name) => [path.basename(name), fs.readFileSync(inSample(name))]));
  const folder = scratchFolder({ ...files, 'x.infact': `features = {${features}};` });
  const config = 'dictfile=dictionary.tsv\nwikisrc=id.counts\nwikitrg=en.counts\nminfreq=10\nspec=x.infact';
  const host = { workers: inlineWorkers, onProgress() {}, onLog() {}, context: createGlobalContext() };
  const start = await startLanguage(await load(folder, config), host);
  const { evidence, split, recipe } = await openLanguage(start, () => {});
  const seed = seedDictionary(start.dictionary, split, evidence);
  const feature = await recipe.features.prepare(featureContext(start, evidence, seed, () => {}));
  const [foreign, english] = [evidence.foreign.vocabulary, evidence.english.vocabulary];
  return {
    split,
    columnsFor: (word: number, candidates = range(english.size)) =>
      feature.columns({ words: Int32Array.of(word), start: Uint32Array.of(0, candidates.length), candidates }),
    async scoresOf(word: string, candidate: string) {
      const columns = await this.columnsFor(foreign.idOf(word), Int32Array.of(english.idOf(candidate)));
      return columns.map(([value]) => value);
    },
    async proposalsFor(word: string) {
      const words = Int32Array.of(foreign.idOf(word));
      const { candidates } = unionOfLists(await collectLists(feature.proposers ?? [], words), words);
      return Array.from(candidates, (id) => english.words[id]);
    },
  };
}

test('GlossCounts gives the scores of the built-in GlossUse', async () => {
  const { split, columnsFor } = await prepare('gloss-counts.factory.ts', 'GlossUse(), GlossCounts()');
  for (const word of [...split.train.slice(0, 30), ...split.test.slice(0, 10)]) {
    const [uses, stemUses, ...authored] = await columnsFor(word);
    expect(new Set(uses).size).toBeGreaterThan(5);
    expect(authored.map((column) => column.join())).toEqual([uses.join(), stemUses.join()]);
  }
});

test('AffixTable builds a translation from the stem, also where the prefix hides a letter', async () => {
  const sample = await prepare('affix-table.factory.ts', 'AffixTable()');
  expect(await sample.proposalsFor('menempatkan')).toContain('place');
  expect(await sample.scoresOf('ditempatkan', 'placed')).toEqual([1, 1]);
  expect(await sample.scoresOf('dipilih', 'opened')).toEqual([0, 1]);
  expect(await sample.scoresOf('dipilih', 'table')).toEqual([0, 0]);
});

test('SoundCorrespondence respells a loan, and counts the other changes', async () => {
  const sample = await prepare('sound-correspondence.factory.ts', 'SoundCorrespondence(power(1.0))');
  expect(await sample.proposalsFor('aplikasi')).toEqual(['application']);
  expect(await sample.scoresOf('kualitas', 'quality')).toEqual([1]);
  expect(await sample.scoresOf('kolom', 'column')).toEqual([expect.closeTo(1 - 2 / 6)]);
});

test('each template has the new name, and no type errors', () => {
  const templates = Object.keys(featureTemplates) as FeatureTemplate[];
  const files = Object.fromEntries(templates.map((each) => [`${each}.ts`, featureTemplate('Mine', each).text]));
  for (const text of Object.values(files)) expect(text).toMatch(/@factory Feature\s+\*\/\sexport \w+ Mine\b/);
  const folder = scratchFolder({ ...files, 'rerank.d.ts': typings });
  const roots = Object.keys(files).map((name) => path.join(folder, name));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    lib: ['lib.es2020.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(roots, options));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});
