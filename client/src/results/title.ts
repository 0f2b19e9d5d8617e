import type { Run } from '../../../server/src/messages/run-queries';

export function titleOf({ kind, summary }: Run): string {
  if (kind === 'experiment') return summary.title;
  return `Results: ${kind === 'language' ? summary.language : summary.name}`;
}
