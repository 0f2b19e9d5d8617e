import {
  InsertTextFormat,
  type CompletionItem,
  type CompletionOptions,
  type Connection,
} from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export const completionOptions: CompletionOptions = { triggerCharacters: ['=', '/', '\\', '"'] };

export function serveCompletion(connection: Connection, workspace: Workspace): void {
  connection.onCompletion((params) => {
    const at = workspace.openAt(params);
    const items = at?.service.complete(at.source, at.offset) ?? null;
    const takesSnippets = workspace.capabilities.textDocument?.completion?.completionItem?.snippetSupport;
    return takesSnippets ? items : items?.map(withoutTabStops);
  });
}

function withoutTabStops(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || item.textEdit === undefined) return item;
  const textEdit = { ...item.textEdit, newText: item.textEdit.newText.replace(/\\(.)|\$\d+/g, '$1') };
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit, command: undefined };
}
