import * as vscode from 'vscode';
import type { NewFeature } from '../../../server/src/protocol/new-feature';
import { formatLocation } from '../feedback/locations';
import { showWarning } from '../feedback/notifications';

/**
 * Edits the file in its own tab, so the user can see and undo the edit. Saves only if the file had no unsaved edits.
 * Returns false, after a warning, if the edit could not be made.
 */
export async function applyChange(
  { file, edits }: NewFeature['changes'][number],
  viewColumn?: vscode.ViewColumn,
): Promise<boolean> {
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(file), { preview: false, viewColumn });
  const wasSaved = !editor.document.isDirty;
  const applied = await editor.edit((builder) => {
    for (const { range, newText } of edits) {
      const { start, end } = range;
      builder.replace(new vscode.Range(start.line, start.character, end.line, end.character), newText);
    }
  });
  if (!applied) showWarning(`Could not change ${formatLocation({ file })}, so training does not use the feature yet.`);
  else if (wasSaved) await editor.document.save();
  return applied;
}
