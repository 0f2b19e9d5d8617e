import path from 'node:path';
import { InputError } from '../../base/input-error';
import type { ConcordancePage } from '../../protocol/concordance';
import { openRun } from '../../results/runs/stored-run';
import { badArgument, requireCount, requireText } from './arguments';

export interface ConcordanceOptions {
  /** How many lines to skip: 0 by default. */
  offset?: number;
  /** The most lines to return: all by default. */
  limit?: number;
}

/**
 * The segments that have `word`, in the text's order, each with its translation. Rejects with an `InputError` unless
 * `folder` contains a run from parallel text.
 */
export async function concordance(
  folder: string,
  word: string,
  { offset = 0, limit }: ConcordanceOptions = {},
): Promise<ConcordancePage> {
  requireText({ folder, word });
  requireCount({ limit });
  if (!Number.isInteger(offset) || offset < 0) throw badArgument('offset', 'a whole number, 0 or more', offset);
  const file = path.resolve(folder);
  const page = await (await openRun(file)).concordance({ word, offset, limit: limit ?? Infinity });
  if (page) return page;
  throw InputError.at({ file }, 'no-concordance', 'This run has no concordance: train with parallelsrc to make one.');
}
