import { describeCalibration } from '../../protocol/calibration';
import type { RunSummary, Scores, SplitResult } from '../../protocol/run';
import { describeCovered, describeUnranked } from '../../protocol/text-coverage';

const HEADINGS = ['', 'words', 'reachable', '', 'top-1', 'top-10', 'top-100', 'MRR'];

/** The run's accuracy as a plain-text table, and the size of its lexicon. */
export function formatResults({
  language,
  test,
  blind,
  frequencyBins = [],
  calibration,
  lexicon,
  coverage,
}: RunSummary): string {
  const rows = [
    HEADINGS.with(0, language),
    ...rowsOf('test', test),
    ...rowsOf('blind', blind),
    ...frequencyBins.flatMap((bin, index) => rowsOf(`test, bin ${index}`, bin)),
  ];
  return [
    test.words + blind.words > 0 ? textTable(rows, [0, 3]) : [],
    calibration ? describeCalibration(calibration) : [],
    lexicon
      ? `Lexicon: ${count(lexicon.words)} words, ${count(lexicon.notInDictionary)} of them not in the dictionary.`
      : [],
    coverage ? `${describeUnranked(coverage)}\n${describeCovered(coverage)}` : [],
  ]
    .flat()
    .join('\n\n');
}

/** Right-aligns every column except those in `textColumns`. */
export function textTable(rows: readonly (readonly string[])[], textColumns: readonly number[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    textColumns.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('   ').trimEnd()).join('\n');
}

export function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)}%`;
}

export function count(number: number): string {
  return number.toLocaleString('en');
}

function rowsOf(name: string, { words, reachable, baseline, model }: SplitResult): string[][] {
  const cellsOf = (scores: Scores | null): string[] =>
    scores && words > 0
      ? [percent(scores.top1), percent(scores.top10), percent(scores.top100), scores.mrr.toFixed(3)]
      : ['-', '-', '-', '-'];
  return [
    [name, count(words), count(reachable), 'baseline', ...cellsOf(baseline)],
    ['', '', '', 'model', ...cellsOf(model)],
  ];
}
