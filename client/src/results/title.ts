import path from 'node:path';
import type { Run } from '../../../server/src/messages/run-queries';

export function titleOf({ kind, summary }: Run, runFolder = ''): string {
  if (kind === 'experiment') return summary.title;
  const isEarlier = runFolder.split(path.sep).at(-3) === '.rerank-history';
  return `Results: ${kind === 'language' ? summary.language : summary.name}${isEarlier ? ' (earlier)' : ''}`;
}
