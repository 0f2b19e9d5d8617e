import { InputError } from '../../base/input-error';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { readDictionary } from '../../inputs/load/load-dictionary';
import type { ExplainedCandidate, FeatureReason } from '../../protocol/run';
import type { QueryHandlers } from '../../protocol/run-queries';
import type { WordQueries } from '../../protocol/word-queries';
import { wordTable } from '../export/word-table';
import { acceptedPairs } from '../review/accepted-pairs';
import { addRows, pairsIn, removeRows } from '../review/dictionary-edits';
import { checkEditable, checkNoReader, checkSpellable } from '../review/editable-dictionary';
import { checkTextsAreOwn, ownSettingsOf, type StoredRun } from '../runs/stored-run';
import { ExampleFinder } from './example-finder';

export type ColumnExplainer = (column: string) => Pick<FeatureReason, 'meaning' | 'evidence'>;

export function wordQueries(
  getRun: (folder: string) => Promise<StoredRun>,
  explainColumn: ColumnExplainer,
): QueryHandlers<WordQueries> {
  const examples = new ExampleFinder();

  return {
    'rerank/words': async ({ runFolder, ...query }) => (await getRun(runFolder)).words(query),
    'rerank/wordPosition': async ({ runFolder, word, ...view }) =>
      (await (await getRun(runFolder)).index(view.set))?.positionOf(word, view) ?? null,
    'rerank/wordTable': async ({ runFolder, format, ...view }) => {
      const index = await (await getRun(runFolder)).index(view.set);
      if (index) return wordTable(index, view, format, runFolder);
      throw InputError.at({ file: runFolder }, 'no-words', `This run has ranked no ${view.set} words.`);
    },
    'rerank/ranking': async ({ runFolder, set, word, k }) => (await getRun(runFolder)).ranking(set, word, k),
    'rerank/reasons': async ({ runFolder, set, word }) => {
      const candidates = await (await getRun(runFolder)).reasons(set, word);
      return candidates && withMeanings(candidates, explainColumn);
    },
    'rerank/examples': async ({ runFolder, side, word, offset }) => {
      const run = await getRun(runFolder);
      return examples.find(run.record?.settings, side, word, { offset, checkAccess: () => checkTextsAreOwn(run) });
    },
    'rerank/concordance': async ({ runFolder, ...query }) => (await getRun(runFolder)).concordance(query),
    'rerank/dictionary': async ({ runFolder }) => {
      const run = await getRun(runFolder);
      const config = run.record?.settings.config;
      if (config?.dictfile === undefined) return null;
      const { dictfile: file, encoding } = config;
      try {
        const settings = await ownSettingsOf(run);
        if (settings) checkNoReader(settings);
        return { file, codePage: await checkEditable(file, encoding), fault: null };
      } catch (error) {
        if (error instanceof InputError) return { file, codePage: '', fault: error.message };
        throw error;
      }
    },
    'rerank/acceptedPairs': async ({ runFolder, text }) => {
      const run = await getRun(runFolder);
      const settings = run.record?.settings;
      if (settings?.config.dictfile === undefined || (await run.projectFault())) return [];
      if (settings.readBy?.dictionary !== undefined) return [];
      const options = readOptionsOf(settings);
      const pairs =
        text === undefined
          ? [...(await readDictionary(settings.config.dictfile, options)).dictionary.pairs()]
          : pairsIn(text, options);
      return acceptedPairs(run, pairs);
    },
    'rerank/dictionaryEdits': async ({ runFolder, text, ...change }) => {
      const settings = await ownSettingsOf(await getRun(runFolder));
      if (settings) checkNoReader(settings);
      const config = settings?.config;
      if (config?.dictfile !== undefined && change.action === 'add')
        await checkSpellable(config.dictfile, config.encoding, change.pair);
      const [file, options] = [config?.dictfile ?? runFolder, settings && readOptionsOf(settings)];
      return change.action === 'add'
        ? addRows(file, text, [change.pair], options).edits
        : removeRows(file, text, [change.pair], options);
    },
  };
}

export function withMeanings(candidates: ExplainedCandidate[], explainColumn: ColumnExplainer): ExplainedCandidate[] {
  return candidates.map((candidate) => ({
    ...candidate,
    features: candidate.features.map((reason) =>
      reason.meaning === undefined ? { ...reason, ...explainColumn(reason.name) } : reason,
    ),
  }));
}
