import type { Command } from 'commander';
import type { RunEntry } from '../../protocol/run-list';
import { listRuns } from '../../results/runs/history/list-runs';
import { parsePath, resolveFolder } from './arguments';
import { formatExamples, printJson, printLine, shortPath } from './output';

export function addRunsCommand(program: Command): void {
  program
    .command('runs')
    .summary('list the runs in a folder, including earlier ones')
    .description('List the runs and experiments in or below a folder, newest first, with their test figures.')
    .argument('<folder>', 'an output folder, or any folder above one', parsePath)
    .option('--json', 'print the list as JSON')
    .addHelpText('after', formatExamples('rerank runs results', 'rerank runs . --json'))
    .action(list);
}

async function list(given: string, { json }: { json?: boolean }): Promise<void> {
  const folder = await resolveFolder(given);
  const runs = await listRuns(folder);
  if (json) return printJson({ runs });
  if (runs.length === 0) return printLine('There are no runs in this folder.');

  const rows = [['finished (UTC)', 'run', 'result', 'folder'], ...runs.map(cellsOf)];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows) {
    const cells = row.map((cell, column) => cell.padEnd(widths[column]));
    printLine(cells.join('  ').trimEnd());
  }
}

function cellsOf(run: RunEntry): string[] {
  const what = (run.kind === 'language' ? run.place : run.name) + (run.isOriginal ? ', by the original script' : '');
  const name = run.label === undefined ? what : `${what} "${run.label}"`;
  const cells = [
    run.finished.slice(0, 19).replace('T', ' '),
    run.isEarlier ? `${name} (earlier)` : name,
    resultOf(run),
    shortPath(run.runFolder),
  ];
  // Replace control characters, which a terminal would interpret.
  return cells.map((cell) => cell.replace(/\p{Cc}/gu, '\uFFFD'));
}

function resultOf({ damage, scores, noAccuracy, losses }: RunEntry): string {
  if (damage) return damage;
  if (losses) return `devtest loss ${losses.devtestLoss.toFixed(4)}`;
  if (!scores) return noAccuracy ? 'no accuracy: too few known words' : '';
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  return `top-1 ${percent(scores.top1)}, top-10 ${percent(scores.top10)}, MRR ${scores.mrr.toFixed(3)}`;
}
