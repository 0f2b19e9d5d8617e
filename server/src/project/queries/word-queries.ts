import { checkEditable, dictionaryEdits, pairsIn } from '../../core/formats/dictionary-edits';
import { readText } from '../../core/formats/text-input';
import { acceptedPairs } from '../../core/runs/accepted-pairs';
import { ExampleFinder } from '../../core/runs/example-finder';
import type { StoredRun } from '../../core/runs/stored-run';
import { wordTable } from '../../core/runs/word-table';
import type { Answers } from '../../messages/run-queries';
import type { WordQueries } from '../../messages/word-queries';
import { InputError } from '../../problems/input-error';

export function wordQueries(runIn: (folder: string) => Promise<StoredRun>): Answers<WordQueries> {
  const examples = new ExampleFinder();
  const dictionaryOf = async (folder: string): Promise<string | undefined> =>
    (await runIn(folder)).record?.settings.config.dictfile;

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
      const file = await dictionaryOf(runFolder);
      return file === undefined ? null : { file, fault: await checkEditable(file).then(() => null, messageOf) };
    },
    'rerank/acceptedPairs': async ({ runFolder, text }) => {
      const file = await dictionaryOf(runFolder);
      if (file === undefined) return [];
      const run = await runIn(runFolder);
      return acceptedPairs(run, pairsIn(text ?? (await readText(file, run.record?.settings.config))));
    },
    'rerank/dictionaryEdits': async ({ runFolder, text, ...change }) =>
      dictionaryEdits((await dictionaryOf(runFolder)) ?? runFolder, text, change),
  };
}

function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}
