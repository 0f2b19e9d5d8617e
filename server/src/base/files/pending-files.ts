import { existsSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { accessing, explainFileError, inUseError } from './file-errors';
import { flushFile, flushFolder } from './flush';
import { ownedSibling, removeAbandoned } from './hidden-siblings';
import { isInUse } from './in-use';
import { renameWithRetriesSync } from './rename';

/** A group of files that are written under temporary names, and renamed only when all of them are complete. */
export class PendingFiles {
  private readonly targets = new Map<string, string>();

  constructor(private readonly onPartialFile?: (file: string) => void) {}

  /**
   * Returns an empty temporary file to write instead of `file`. Throws now, before any work, if `file` is not writable.
   */
  reserve(file: string): string {
    try {
      const stats = statSync(file, { throwIfNoEntry: false });
      // A device or a pipe cannot be replaced, only written to.
      if (stats && !stats.isFile() && !stats.isDirectory()) return file;
      if (stats) writeFileSync(file, '', { flag: 'a' });
      const target = stats ? realpathSync(file) : file;
      const partial = ownedSibling(target, 'partial');
      this.register(partial, target);
      mkdirSync(path.dirname(target), { recursive: true });
      writeFileSync(partial, '', { mode: stats?.mode });
      return partial;
    } catch (error) {
      throw explainFileError(error, 'write', file);
    }
  }

  /** Registers an optional second file, whose name is that of a reserved file plus `ending`. */
  reserveSibling(partial: string, ending: string): void {
    const target = this.targets.get(partial);
    if (target !== undefined) this.register(partial + ending, target + ending);
  }

  /** Runs `write`. If it succeeds, renames the files to their final names. */
  async complete<Result>(write: () => Promise<Result>): Promise<Result> {
    const discard = (): void => this.targets.forEach((_, partial) => existsSync(partial) && rmSync(partial));
    process.once('exit', discard);
    try {
      const result = await write();
      const written = [...this.targets].filter(([partial]) => existsSync(partial));
      for (const [partial, target] of written) {
        // Check them all first, so that a file that was opened during the work does not leave the group half replaced.
        if (isInUse(target)) throw inUseError('write', target);
        await accessing('write', target, () => flushFile(partial));
      }
      for (const [partial, target] of written) {
        try {
          renameWithRetriesSync(partial, target);
        } catch (error) {
          throw explainFileError(error, 'write', target);
        }
      }
      for (const [, target] of written) await flushFolder(path.dirname(target));
      for (const target of this.targets.values()) await removeAbandoned(target, ['partial']);
      return result;
    } finally {
      process.off('exit', discard);
      discard();
    }
  }

  private register(partial: string, target: string): void {
    this.targets.set(partial, target);
    this.onPartialFile?.(partial);
  }
}
