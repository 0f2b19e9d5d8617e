import type { RunListQueries } from '../../protocol/run-list';
import type { QueryHandlers } from '../../protocol/run-queries';
import { listOtherRuns } from '../runs/history/list-runs';

export const runListQueries: QueryHandlers<RunListQueries> = {
  'rerank/otherRuns': ({ runFolder }) => listOtherRuns(runFolder),
};
