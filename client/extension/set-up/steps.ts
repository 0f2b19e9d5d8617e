import * as vscode from 'vscode';
import { withoutIcons, withoutLinks } from '../feedback/plain-text';
import { SET_UP_TITLE } from './pick-paths';

/** A row of a list in the set-up. Its texts are shown as they are, and `icon` is the name of a theme icon. */
export interface Row<Value> extends Pick<vscode.QuickPickItem, 'label' | 'description' | 'detail' | 'kind'> {
  icon?: string;
  value?: Value;
}

export function heading(label: string): Row<never> {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** The list stays open while the user looks at a file in another window. */
export async function pickRow<Value>(
  subject: string,
  placeHolder: string,
  rows: readonly Row<Value>[],
): Promise<Row<Value> | undefined> {
  const items = rows.map((row) => ({
    row,
    kind: row.kind,
    label: withoutIcons(row.label),
    description: row.description && withoutIcons(row.description),
    detail: row.detail && withoutIcons(row.detail),
    iconPath: row.icon === undefined ? undefined : new vscode.ThemeIcon(row.icon),
  }));
  const title = `${SET_UP_TITLE}: ${subject}`;
  return (await vscode.window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true }))?.row;
}

/** Shows the whole of a text that a row may have cut short. */
export async function showInFull({ label, detail }: Row<unknown>): Promise<void> {
  await vscode.window.showInformationMessage(withoutLinks(label), { modal: true, detail });
}
