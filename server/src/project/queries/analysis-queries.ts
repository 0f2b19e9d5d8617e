import type { StoredRun } from '../../core/runs/stored-run';
import type { AnalysisQueries } from '../../messages/analysis';
import type { Answers } from '../../messages/run-queries';

export function analysisQueries(runIn: (folder: string) => Promise<StoredRun>): Answers<AnalysisQueries> {
  return {
    'rerank/summary': async ({ runFolder }) => (await runIn(runFolder)).summary,
  };
}
