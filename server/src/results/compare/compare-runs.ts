import type {
  ChangedWordPage,
  ChangedWordQuery,
  ComparedRun,
  Comparison,
  Scope,
  BeforeAndAfter,
} from '../../protocol/analysis';
import type { StoredRun } from '../runs/stored-run';
import { changedWords, measurePairs, pairWords, type WordPair } from './paired-words';
import { setupChanges, type Setup } from './setup-changes';
import { heldOutWords } from './stored-ranks';

export interface RunComparison {
  readonly summary: Comparison;
  changedWords(query: ChangedWordQuery): ChangedWordPage;
}

export async function compareRuns({ before, after }: BeforeAndAfter<StoredRun>): Promise<RunComparison> {
  const runs = { before: describeRun(before), after: describeRun(after) };
  const words = { before: await heldOutWords(before), after: await heldOutWords(after) };
  const [setupBefore, setupAfter] = await Promise.all([setupOf(before), setupOf(after)]);
  const isSameLanguage = runs.before.language === runs.after.language;
  const pairs = isSameLanguage ? pairWords(words) : new Map<Scope, WordPair[]>();

  function obstacle(): Comparison['obstacle'] {
    if (!isSameLanguage) return 'different-languages';
    if (words.before.length === 0 || words.after.length === 0) return 'no-model';
    return pairs.size === 0 ? 'no-shared-words' : null;
  }

  return {
    summary: {
      runs,
      setup: setupBefore && setupAfter && setupChanges({ before: setupBefore, after: setupAfter }),
      results: [...pairs].map(([scope, some]) => measurePairs(scope, some)),
      obstacle: obstacle(),
    },
    changedWords({ scope, direction, offset, limit }) {
      const changed = changedWords(pairs.get(scope) ?? [], direction);
      return { total: changed.length, rows: changed.slice(offset, offset + limit) };
    },
  };
}

function describeRun(run: StoredRun): ComparedRun {
  const { language, test, blind } = run.summary;
  return { language, label: run.record?.label, heldOut: test.words + blind.words, test: test.model };
}

async function setupOf(run: StoredRun): Promise<Setup | null> {
  return run.stored ? { record: run.stored, features: (await run.rankings('test'))?.reasons?.names } : null;
}
