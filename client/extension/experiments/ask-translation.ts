import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { latestRuns } from '../run-search/latest-runs';
import type { ExperimentPrompt } from './ask-experiment';

const title = 'Translate text';
const INDUCED_TRANSLATIONS = 3;

/** Asks what to translate: the selection, else the active plain text or Markdown document, else typed text. */
export const askTranslation: ExperimentPrompt = async ({ search }) => {
  const runs = latestRuns(await search.find()).filter(({ kind }) => kind === 'language');
  if (runs.length === 0) {
    showWarning('There is no lexicon to translate with yet.', {
      'Train Language': () => vscode.commands.executeCommand('rerank.trainLanguage'),
    });
    return undefined;
  }
  const text =
    readEditorText() ?? (await vscode.window.showInputBox({ title, prompt: 'Type or paste the foreign text' }));
  if (!text) return undefined;
  const items = runs.map((run) => ({
    run,
    label: withoutIcons(run.name),
    description: withoutIcons(vscode.workspace.asRelativePath(run.runFolder)),
  }));
  const picked =
    items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { title, placeHolder: 'Choose a run' });
  if (!picked) return undefined;
  const { runFolder, outputFolder: subdirectory } = picked.run;
  return { experiment: 'translate', runFolder, subdirectory, text, k: INDUCED_TRANSLATIONS };
};

function readEditorText(): string | undefined {
  const { document, selection } = vscode.window.activeTextEditor ?? {};
  if (selection && !selection.isEmpty) return document?.getText(selection);
  const isProse = document && ['plaintext', 'markdown'].includes(document.languageId);
  return (isProse && document.getText().trim() !== '' && document.getText()) || undefined;
}
