import type { RunListQueries } from '../../protocol/run-list';
import type { Answers } from '../../protocol/run-queries';
import { listOtherRuns } from '../runs/history/list-runs';

export const runListQueries: Answers<RunListQueries> = {
  'rerank/otherRuns': ({ runFolder }) => listOtherRuns(runFolder),
};
