import * as vscode from 'vscode';

/** Training reads from disk, and any unsaved file may be one of its inputs. Returns true if training should start. */
export async function offerToSave(): Promise<boolean> {
  const unsaved = findUnsavedFiles();
  if (unsaved.length === 0) return true;

  const names = unsaved.map(({ uri }) => vscode.workspace.asRelativePath(uri)).join(', ');
  const choice = await vscode.window.showWarningMessage(
    'Save your changes before training?',
    { modal: true, detail: `Training reads files as they are on disk. Unsaved: ${names}` },
    'Save and Train',
    'Train Without Saving',
  );
  if (choice !== 'Save and Train') return choice !== undefined;
  const saved = await Promise.all(unsaved.map(async (document) => (await document.save()) || !document.isDirty));
  return saved.every(Boolean);
}

/** Ignores files with no tab: VS Code's own edits (to its settings, for example) briefly leave a file unsaved. */
function findUnsavedFiles(): vscode.TextDocument[] {
  const inTabs = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => {
      if (input instanceof vscode.TabInputTextDiff) return [input.modified.fsPath];
      return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? [input.uri.fsPath] : [];
    });
  return vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && uri.scheme === 'file' && inTabs.includes(uri.fsPath),
  );
}
