import { existsSync, lstatSync, mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { explainFileError } from '../../../base/files/file-errors';
import { hiddenSibling, ownedSibling } from '../../../base/files/hidden-siblings';
import { renameWithRetriesSync } from '../../../base/files/rename';
import { stagedNames } from './run-files';

// A commit moves a complete run into the run folder, in the steps that docs/files.md lists. After any step, forwards or
// backwards, `finishCommit` can complete the new run. The caller holds the folder's lock.

type Move = (from: string, to: string) => void;

/** Moves the files of `staging` into `folder`. If one cannot be moved, both are left as they were. */
export function commit(staging: string, folder: string): void {
  withRollback(folder, (move, replaced) => {
    move(staging, hiddenSibling(folder, 'complete'));
    moveIn(folder, move, replaced);
  });
}

/** Completes a commit that a kill interrupted, if there is one. */
export function finishCommit(folder: string): void {
  if (!isCommitUnfinished(folder)) return;
  try {
    withRollback(folder, (move, replaced) => moveIn(folder, move, replaced));
  } catch (error) {
    // The commit stays unfinished, but the user needs the folder, which may hold files of their own.
    tryRename(hiddenSibling(folder, 'updating'), folder);
    throw error;
  }
}

export function isCommitUnfinished(folder: string): boolean {
  return ['complete', 'updating'].some((state) => existsSync(hiddenSibling(folder, state)));
}

function moveIn(folder: string, move: Move, replaced: string): void {
  const [complete, updating] = [hiddenSibling(folder, 'complete'), hiddenSibling(folder, 'updating')];
  if (existsSync(complete)) {
    if (!existsSync(folder) && !existsSync(updating)) return move(complete, folder);
    const target = existsSync(updating) || tryRename(folder, updating, move) ? updating : folder;
    const names = stagedNames(complete);
    const moveFile = (name: string, from: string, to: string): void => {
      try {
        // A subfolder is merged and not replaced, because it may hold the user's files too.
        mkdirSync(path.dirname(path.join(to, name)), { recursive: true });
        move(path.join(from, name), path.join(to, name));
      } catch (error) {
        throw explainFileError(error, 'write', path.join(folder, name));
      }
    };
    mkdirSync(replaced);
    for (const name of names)
      if (lstatSync(path.join(target, name), { throwIfNoEntry: false })) moveFile(name, target, replaced);
    for (const name of names) moveFile(name, complete, target);
  }
  if (existsSync(updating)) move(updating, folder);
  // Removed last, because a rollback moves the new files back into it.
  remove(complete);
}

/** Undoes the moves of `work` if it throws. `replaced` is a free path for the files that a rollback would need. */
function withRollback(folder: string, work: (move: Move, replaced: string) => void): void {
  const replaced = ownedSibling(folder, 'staging');
  const moves: [from: string, to: string][] = [];
  try {
    work((from, to) => {
      renameWithRetriesSync(from, to);
      moves.push([from, to]);
    }, replaced);
  } catch (error) {
    // Stop at a move that cannot be undone: the commit can still be finished from there.
    for (const [from, to] of moves.reverse()) if (!tryRename(to, from)) break;
    throw error;
  } finally {
    remove(replaced);
  }
}

/** Windows does not rename a folder while any file in it is open, or while a terminal is in it. */
function tryRename(from: string, to: string, move: Move = renameWithRetriesSync): boolean {
  try {
    move(from, to);
    return true;
  } catch {
    return false;
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The next run removes it.
  }
}
