import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { SplitResult } from '../../protocol/run';
import { BIN_TABLES } from '../../results/runs/folder/run-files';
import type { FrequencyBin } from '../signals/evidence';
import { summarize, type WordResult } from './measurement';

/** Summarizes the test words of each bin, and writes the original script's two tables, which leave out empty bins. */
export async function measureBins(
  bins: readonly FrequencyBin[],
  test: readonly WordResult[],
  staging: string,
): Promise<SplitResult[]> {
  const results = bins.map(({ words }) => summarize(test.filter(({ word }) => words.has(word))));
  for (const ranker of ['baseline', 'model'] as const) {
    const rows = results.flatMap(({ [ranker]: scores }, bin) =>
      scores ? [[bins[bin].meanCount.toFixed(1), ...[scores.top1, scores.top10, scores.top100].map(asPercent)]] : [],
    );
    const file = path.join(staging, BIN_TABLES[ranker]);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, [['Ave_Freq', '1', '10', '100'], ...rows].map((row) => `${row.join('\t')}\n`).join(''));
  }
  return results;
}

/** As Python 2 prints a float: 12 significant digits, and at least one decimal. */
function asPercent(share: number): string {
  const percent = Number((100 * share).toPrecision(12));
  return Number.isInteger(percent) ? percent.toFixed(1) : String(percent);
}
