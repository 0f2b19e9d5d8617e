import path from 'node:path';
import type { EvaluationContext } from './program';

type Disk = Pick<EvaluationContext, 'files' | 'workingDirectory'>;

/** Resolves a path written in the file `writtenIn`. If no such file exists, returns the first candidate path. */
export function resolvePath(disk: Disk, name: string, writtenIn: string): string {
  const candidates = listCandidatePaths(disk, name, writtenIn);
  return candidates.find((candidate) => disk.files.kindOf(candidate) === 'file') ?? candidates[0];
}

/** Resolves `name` against the folder of `writtenIn`, then against the working directory. */
export function listCandidatePaths({ workingDirectory }: Disk, name: string, writtenIn: string): string[] {
  return [...new Set([path.dirname(writtenIn), workingDirectory].map((folder) => path.resolve(folder, name)))];
}
