import { existsSync } from 'node:fs';
import path from 'node:path';
import { withFolderLock } from '../../base/files/folder-lock';
import { replaceUserFile } from '../../base/files/replace-user-file';
import { InputError } from '../../base/input-error';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import type { Decision, ReviewChange, ReviewOutcome } from '../../protocol/review';
import type { TrainSettings } from '../../settings/train-settings';
import type { WordPair } from '../../protocol/word-queries';
import { addRows, applyEdits, removeRows } from './dictionary-edits';
import { checkEditable, checkSpellable, isPlainTable } from './editable-dictionary';
import { checkDecision, ReviewFile, reviewFileOf } from './review-file';
import { openTableText, type TableText } from './table-text';

export interface RecordedDecisions extends ReviewOutcome {
  /** The dictionary's new text, if `unsavedDictionary` was given and has to change. */
  readonly dictionaryText?: string;
}

/**
 * Writes a change to the review file, and keeps the rows of a dictionary that is a plain table in step with it. If the table
 * has unsaved edits in an editor, pass its text: the file is then left alone, and the editor makes the change.
 */
export async function recordDecisions(
  settings: TrainSettings,
  change: ReviewChange,
  unsavedDictionary?: string,
): Promise<RecordedDecisions> {
  const file = reviewFileOf(settings);
  if (!existsSync(path.dirname(file))) {
    const message =
      "Decisions are kept beside the run's config, and that folder no longer exists. Train again from the config.";
    throw InputError.at({ file: settings.configFile }, 'no-review-folder', message);
  }
  const add = change.add.map((decision) => checkDecision({ ...decision, addedRow: undefined }, { file }));

  return withFolderLock(file, async () => {
    const before = await ReviewFile.read(file);
    const batch = change.isBatch && { batch: before.review.lastBatch + 1 };
    const resolved = before.review.resolve({ add: add.map((each) => ({ ...each, ...batch })), remove: change.remove });
    const undo = { add: resolved.remove, remove: resolved.add };
    if (resolved.add.length + resolved.remove.length === 0) return { undo };

    const { rows, notice } = await planRows(settings, resolved, unsavedDictionary);
    const flagged = resolved.add.map((each): Decision => (rows?.added.has(each) ? { ...each, addedRow: true } : each));
    await replaceUserFile(file, before.textAfter({ ...resolved, add: flagged }));
    if (!rows) return { undo, notice };
    if (unsavedDictionary !== undefined) return { undo, notice, dictionaryText: rows.text };
    try {
      await rows.table.write(rows.text);
      return { undo, notice };
    } catch (error) {
      // A row that cannot be removed would count as the user's own, so its decision has to stay too.
      const mustRefuse = resolved.remove.some(({ addedRow }) => addedRow);
      await replaceUserFile(file, mustRefuse ? before.text : before.textAfter(resolved));
      if (mustRefuse) throw error;
      return { undo, notice: noticeOf(error) };
    }
  });
}

interface PlannedRows {
  readonly table: TableText;
  readonly text: string;
  readonly added: ReadonlySet<Decision>;
}

async function planRows(
  settings: TrainSettings,
  { add, remove }: ReviewChange,
  unsavedText: string | undefined,
): Promise<{ rows?: PlannedRows; notice?: string }> {
  const { dictfile: file, encoding } = settings.config;
  const accepted = add.filter(({ kind }) => kind === 'accepted');
  const withRows = remove.filter(({ addedRow }) => addedRow);
  if (settings.readBy?.dictionary !== undefined) return {};
  if (file === undefined || accepted.length + withRows.length === 0 || !(await isPlainTable(file))) return {};

  const options = readOptionsOf(settings);
  const pairOf = ({ word, text }: Decision): WordPair => [word, text];
  let rows: PlannedRows | undefined;
  try {
    const table = await openTableText(file, await checkEditable(file, encoding));
    let text = unsavedText ?? table.text;
    if (withRows.length > 0) text = applyEdits(text, removeRows(file, text, withRows.map(pairOf), options));
    if (withRows.length > 0) rows = { table, text, added: new Set() };

    const pairs = accepted.map(pairOf);
    await checkSpellable(file, encoding, pairs.flat());
    const { edits, added } = addRows(file, text, pairs, options);
    const isAdded = new Set(added);
    if (edits.length > 0)
      rows = { table, text: applyEdits(text, edits), added: new Set(accepted.filter((_, i) => isAdded.has(pairs[i]))) };
    return { rows };
  } catch (error) {
    if (withRows.length > 0 && !rows) throw error;
    return { rows, notice: noticeOf(error) };
  }
}

function noticeOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  const [{ file, message }] = error.problems;
  return `Your decision is saved, but ${path.basename(file)} did not get its row. ${message}`;
}
