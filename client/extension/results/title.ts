import type { Run } from '../../../server/src/protocol/run-queries';

export function titleOf(run: Run): string {
  if (run.kind === 'experiment') return run.summary.title;
  if (run.kind === 'reranking') return `Results: ${run.summary.name}`;
  return `Results: ${run.summary.language}${run.isEarlier ? ' (earlier)' : ''}`;
}
