import { CompletionItemKind, InsertTextFormat, type CompletionItem, type Connection } from 'vscode-languageserver/node';
import { toSupportedFormat } from './markup';
import type { Workspace } from './workspace';

export function serveCompletion(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(async (params) => {
    const at = workspace.openAt(params);
    // LSP has one list of trigger characters for all of a server's languages, so filter by language here.
    const trigger = params.context?.triggerCharacter;
    if (at === undefined || (trigger && !at.service.triggerCharacters.includes(trigger))) return null;
    const items = await workspace.quickLooks.whenReady(() => at.service.complete(at.source, at.offset));
    return items.map((item) => adaptToClient(item, workspace));
  });
}

function adaptToClient(item: CompletionItem, workspace: Workspace): CompletionItem {
  const { completionItem, completionItemKind } = workspace.capabilities.textDocument?.completion ?? {};
  // LSP requires a client that sends `valueSet` to handle unknown kinds too.
  const supportsKind = completionItemKind?.valueSet !== undefined || (item.kind ?? 0) <= CompletionItemKind.Reference;
  const adapted = {
    ...item,
    kind: supportsKind ? item.kind : undefined,
    documentation: toSupportedFormat(completionItem?.documentationFormat, item.documentation),
    command: workspace.canRun(item.command) ? item.command : undefined,
  };
  return completionItem?.snippetSupport ? adapted : withoutTabStops(adapted);
}

function withoutTabStops(item: CompletionItem): CompletionItem {
  if (item.insertTextFormat !== InsertTextFormat.Snippet || item.textEdit === undefined) return item;
  const textEdit = { ...item.textEdit, newText: item.textEdit.newText.replace(/\\(.)|\$\d+/g, '$1') };
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit, command: undefined };
}
