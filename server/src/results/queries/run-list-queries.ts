import type { RunListQueries } from '../../protocol/run-list';
import type { QueryHandlers } from '../../protocol/run-queries';
import { listOtherRuns } from '../runs/history/list-runs';

/** `getRoots` gives the folders to search for runs in other output folders. */
export function runListQueries(getRoots: () => readonly string[] = () => []): QueryHandlers<RunListQueries> {
  return {
    'rerank/otherRuns': ({ runFolder, everywhere }) => listOtherRuns(runFolder, everywhere ? getRoots() : []),
  };
}
