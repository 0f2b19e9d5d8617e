import type { ChangedWordPage, ChangedWordQuery, ComparedRun, Comparison, Scope, Sides } from '../../messages/analysis';
import { changedWords, measurePairs, pairWords, type WordPair } from './paired-words';
import { setupChanges, type Setup } from './setup-changes';
import { readSpecCopy } from './spec-copy';
import { heldOutWords, type RunInFolder } from './stored-ranks';

export interface RunComparison {
  readonly summary: Comparison;
  changedWords(query: ChangedWordQuery): ChangedWordPage;
}

export async function compareRuns({ before, after }: Sides<RunInFolder>): Promise<RunComparison> {
  const runs = { before: describeRun(before), after: describeRun(after) };
  const words = { before: await heldOutWords(before.run), after: await heldOutWords(after.run) };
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

function describeRun({ run }: RunInFolder): ComparedRun {
  const { language, test, blind } = run.summary;
  return { language, heldOut: test.words + blind.words, test: test.model };
}

async function setupOf({ folder, run }: RunInFolder): Promise<Setup | null> {
  const { record } = run;
  if (!record) return null;
  return {
    record,
    features: (await run.rankings('test'))?.reasons?.names,
    // A run with no spec leaves an earlier run's copy where it is.
    specText: record.settings.config.spec === undefined ? '' : await readSpecCopy(folder),
  };
}
