import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { RankedCandidate, RunSummary } from '../../../server/src/protocol/run';
import { checkout, type Workspace } from './workspace';

/** Trains the workspace's language outside the editor. */
export function train(workspace: Workspace, ...flags: string[]): RunSummary {
  return rerank(workspace, 'train', '-l', 'id', '-c', 'rerank.config', '-s', 'results', ...flags);
}

export function lookUp(workspace: Pick<Workspace, 'folder'>, word: string, k: number): string[] {
  const { candidates } = rerank(workspace, 'lookup', 'results/id', word, '-k', String(k));
  return candidates.map((candidate: RankedCandidate) => candidate.word);
}

function rerank({ folder }: Pick<Workspace, 'folder'>, ...command: string[]) {
  const program = [path.join(checkout, 'dist/cli.js'), ...command, '--json'];
  return JSON.parse(execFileSync(process.execPath, program, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }));
}
