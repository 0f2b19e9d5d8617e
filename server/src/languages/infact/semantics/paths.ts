import path from 'node:path';
import type { Surroundings } from './program';

type Disk = Pick<Surroundings, 'files' | 'workingDirectory'>;

/** The file that `name` means where it is written in `writtenIn`. If there is none, where it is looked for first. */
export function resolvePath(disk: Disk, name: string, writtenIn: string): string {
  const candidates = candidatePaths(disk, name, writtenIn);
  return candidates.find((candidate) => disk.files.kindOf(candidate) === 'file') ?? candidates[0];
}

/** From the folder of the file that names it, then from the working directory. */
export function candidatePaths({ workingDirectory }: Disk, name: string, writtenIn: string): string[] {
  return [...new Set([path.dirname(writtenIn), workingDirectory].map((folder) => path.resolve(folder, name)))];
}
