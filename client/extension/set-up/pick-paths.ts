import * as vscode from 'vscode';
import { withoutIcons } from '../feedback/plain-text';

export const SET_UP_TITLE = 'Set up a language';

/** Asks where the user's files are. One dialog cannot offer both files and folders on Windows or Linux. */
export async function pickFirstPaths(): Promise<string[]> {
  const open = (vscode.workspace.workspaceFolders ?? []).map(({ name, uri }) => ({
    label: `$(root-folder) Look in ${withoutIcons(name)}`,
    description: 'the open folder',
    pick: () => Promise.resolve([uri.fsPath]),
  }));
  const picked = await vscode.window.showQuickPick(
    [
      ...open,
      { label: '$(folder) Choose folders…', description: 'such as Paratext projects', pick: () => browse('folders') },
      {
        label: '$(files) Choose files…',
        description: 'LIFT, Excel, Toolbox, USFM, text…',
        pick: () => browse('files'),
      },
    ],
    { title: SET_UP_TITLE, placeHolder: 'Where are your dictionary and your texts? You can add more later.' },
  );
  return (await picked?.pick()) ?? [];
}

export async function browse(kind: 'files' | 'folders'): Promise<string[]> {
  const chosen = await vscode.window.showOpenDialog({
    title: `Choose the ${kind} with your dictionary or texts`,
    openLabel: 'Choose',
    canSelectFiles: kind === 'files',
    canSelectFolders: kind === 'folders',
    canSelectMany: true,
  });
  return (chosen ?? []).map(({ fsPath }) => fsPath);
}
