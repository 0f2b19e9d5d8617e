import type { StoredRun } from '../../core/runs/stored-run';
import type { Answers } from '../../messages/run-queries';
import type { WordQueries } from '../../messages/word-queries';

export function wordQueries(runIn: (folder: string) => Promise<StoredRun>): Answers<WordQueries> {
  return {
    'rerank/words': async ({ runFolder, ...query }) => (await runIn(runFolder)).words(query),
    'rerank/ranking': async ({ runFolder, set, word, k }) => (await runIn(runFolder)).ranking(set, word, k),
    'rerank/reasons': async ({ runFolder, set, word }) => (await runIn(runFolder)).reasons(set, word),
  };
}
