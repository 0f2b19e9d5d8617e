import { listOtherRuns } from '../../core/runs/list-runs';
import type { RunListQueries } from '../../messages/run-list';
import type { Answers } from '../../messages/run-queries';

export const runListQueries: Answers<RunListQueries> = {
  'rerank/otherRuns': ({ runFolder }) => listOtherRuns(runFolder),
};
