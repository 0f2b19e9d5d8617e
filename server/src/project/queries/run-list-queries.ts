import type { RunListQueries } from '../../messages/run-list';
import type { Answers } from '../../messages/run-queries';

export const runListQueries: Answers<RunListQueries> = {
  // Training keeps no earlier runs yet.
  'rerank/otherRuns': () => Promise.resolve([]),
};
