import { dictionaryEdits, pairsIn } from '../../core/formats/dictionary-edits';
import { checkEditable, checkSpellable } from '../../core/formats/editable-dictionary';
import { readText } from '../../core/formats/text-input';
import { acceptedPairs } from '../../core/runs/accepted-pairs';
import { ExampleFinder } from '../../core/runs/example-finder';
import type { StoredRun } from '../../core/runs/stored-run';
import { wordTable } from '../../core/runs/word-table';
import type { Answers } from '../../messages/run-queries';
import type { WordQueries } from '../../messages/word-queries';
import { InputError } from '../../problems/input-error';
import type { Config } from '../../settings/config-options';

export function wordQueries(runIn: (folder: string) => Promise<StoredRun>): Answers<WordQueries> {
  const examples = new ExampleFinder();
  const configOf = async (folder: string): Promise<Config | undefined> => (await runIn(folder)).record?.settings.config;

  return {
    'rerank/words': async ({ runFolder, ...query }) => (await runIn(runFolder)).words(query),
    'rerank/wordPosition': async ({ runFolder, word, ...view }) =>
      (await (await runIn(runFolder)).index(view.set))?.positionOf(word, view) ?? null,
    'rerank/wordTable': async ({ runFolder, format, ...view }) => {
      const index = await (await runIn(runFolder)).index(view.set);
      if (index) return wordTable(index, view, format, runFolder);
      throw InputError.at({ file: runFolder }, 'no-words', `This run has ranked no ${view.set} words.`);
    },
    'rerank/ranking': async ({ runFolder, set, word, k }) => (await runIn(runFolder)).ranking(set, word, k),
    'rerank/reasons': async ({ runFolder, set, word }) => (await runIn(runFolder)).reasons(set, word),
    'rerank/examples': async ({ runFolder, side, word }) =>
      examples.find((await runIn(runFolder)).record?.settings, side, word),
    'rerank/dictionary': async ({ runFolder }) => {
      const config = await configOf(runFolder);
      if (!config) return null;
      const { dictfile: file, encoding } = config;
      try {
        return { file, codePage: await checkEditable(file, encoding), fault: null };
      } catch (error) {
        if (error instanceof InputError) return { file, codePage: '', fault: error.message };
        throw error;
      }
    },
    'rerank/acceptedPairs': async ({ runFolder, text }) => {
      const config = await configOf(runFolder);
      if (!config) return [];
      return acceptedPairs(await runIn(runFolder), pairsIn(text ?? (await readText(config.dictfile, config))));
    },
    'rerank/dictionaryEdits': async ({ runFolder, text, ...change }) => {
      const config = await configOf(runFolder);
      if (config && change.action === 'add') await checkSpellable(config.dictfile, config.encoding, change.pair);
      return dictionaryEdits(config?.dictfile ?? runFolder, text, change);
    },
  };
}
