import { InsertTextFormat, type CompletionItem, type Connection } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export function serveCompletion(connection: Connection, workspace: Workspace): void {
  connection.onCompletion((params) => {
    const at = workspace.openAt(params);
    // The protocol has one list of these for all of a server's languages.
    const trigger = params.context?.triggerCharacter;
    if (at === undefined || (trigger && !at.service.triggerCharacters.includes(trigger))) return null;
    const items = at.service.complete(at.source, at.offset);
    const takesSnippets = workspace.capabilities.textDocument?.completion?.completionItem?.snippetSupport;
    return takesSnippets ? items : items.map(withoutTabStops);
  });
}

function withoutTabStops(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || item.textEdit === undefined) return item;
  const textEdit = { ...item.textEdit, newText: item.textEdit.newText.replace(/\\(.)|\$\d+/g, '$1') };
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit, command: undefined };
}
