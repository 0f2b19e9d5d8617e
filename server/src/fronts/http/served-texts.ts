import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { isSystemFile } from '../../base/files/folders';
import { isWithin } from '../../base/files/walk';
import { vrefBeside } from '../../inputs/text/ebible';
import { HttpError } from './http-error';

/** An eBible text, which may be compressed, takes its references from a `vref.txt` near it. */
const MAY_HAVE_VREF = /\.txt(\.\w+)?$/i;

/**
 * Throws unless every file that is read for `corpus` is inside one of `allowed`, which are real paths. The corpus's path
 * comes from a run's record, so anyone who can write to the served folder could make it name any file.
 */
export async function checkTextIsServed(corpus: string, allowed: readonly string[]): Promise<void> {
  if (allowed.length > 0 && (await isConfinedText(corpus, allowed).catch(() => false))) return;
  const message =
    allowed.length === 0
      ? 'Example lines are not served. To show them, start rerank serve with --examples and the folder of the texts.'
      : 'This text is missing, or has files outside the folders that --examples names.';
  throw new HttpError(403, 'text-not-served', message);
}

async function isConfinedText(corpus: string, allowed: readonly string[]): Promise<boolean> {
  const isAllowed = async (location: string): Promise<boolean> => {
    const target = await realpath(location);
    return allowed.some((folder) => isWithin(target, folder));
  };
  const isVrefAllowed = async (file: string | undefined): Promise<boolean> => {
    const vref = file !== undefined && MAY_HAVE_VREF.test(file) ? vrefBeside(file) : undefined;
    return vref === undefined || isAllowed(vref);
  };

  async function check(location: string, foldersAbove: readonly string[]): Promise<boolean> {
    if (!(await isAllowed(location))) return false;
    const state = await stat(location);
    if (!state.isDirectory()) return state.isFile() && isVrefAllowed(location);
    const folder = await realpath(location);
    if (foldersAbove.includes(folder)) return false;

    const entries = (await readdir(location, { withFileTypes: true })).filter(({ name }) => !isSystemFile(name));
    // A regular file is where its folder is, so only links and folders are resolved.
    for (const entry of entries)
      if (!entry.isFile() && !(await check(path.join(location, entry.name), [...foldersAbove, folder]))) return false;
    const text = entries.find(({ name }) => MAY_HAVE_VREF.test(name));
    return isVrefAllowed(text && path.join(location, text.name));
  }
  return check(corpus, []);
}
