import path from 'node:path';
import type { Command } from 'commander';
import type { ChangedWord, Direction, Scope } from '../../protocol/analysis';
import { compareRuns } from '../../results/compare/compare-runs';
import { formatComparison, type ListedComparison } from '../../results/compare/comparison-text';
import { openRun } from '../../results/runs/stored-run';
import { parseCount, parsePath } from './arguments';
import { formatExamples, printJson, printLine } from './output';

interface CompareOptions {
  words?: number;
  json?: true;
}

const DEFAULT_WORD_COUNT = 5;

export function addCompareCommand(program: Command): void {
  program
    .command('compare')
    .summary('compare two runs, to see whether a change helped')
    .description(
      'Compare two runs: the settings and input files that differ, the change in each metric with a paired significance test, and the words that gained and lost, each with its rank and best candidate.',
    )
    .argument('<before>', 'the folder of the run to compare with', parsePath)
    .argument('<after>', 'the folder of the run to evaluate', parsePath)
    .option(
      '--words <count>',
      `gained and lost words to list (default: ${DEFAULT_WORD_COUNT}, or all with --json)`,
      parseCount,
    )
    .option('--json', 'print the comparison as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank compare runs/es tuned/es', 'rerank compare runs/es tuned/es --json > change.json'),
    )
    .action(compare);
}

async function compare(before: string, after: string, { words, json }: CompareOptions): Promise<void> {
  const runs = await compareRuns({
    before: await openRun(path.resolve(before)),
    after: await openRun(path.resolve(after)),
  });
  const limit = words ?? (json ? Infinity : DEFAULT_WORD_COUNT);
  const list = (scope: Scope, direction: Direction): ChangedWord[] =>
    runs.changedWords({ scope, direction, offset: 0, limit }).rows;
  const comparison: ListedComparison = {
    ...runs.summary,
    results: runs.summary.results.map((result) => ({
      ...result,
      changedWords: { gained: list(result.scope, 'gained'), lost: list(result.scope, 'lost') },
    })),
  };
  if (json) printJson(comparison);
  else printLine(formatComparison(comparison));
}
