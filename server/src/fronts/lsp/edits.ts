import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type Connection,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { lineEndOf } from '../../languages/edits';
import { rangeOf, type Edit, type Fix } from '../../languages/language-service';
import { diagnosticOf } from './diagnostics';
import { uriOf } from './uris';
import type { Workspace } from './workspace';

export function serveFormatting(connection: Connection, workspace: Workspace): void {
  connection.onDocumentFormatting(({ textDocument, options }) => {
    const open = workspace.open(textDocument.uri);
    const indentation = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
    return open && textEditsOf(open.source.document, open.service.format(open.source, indentation));
  });
}

export function serveQuickFixes(connection: Connection, workspace: Workspace): void {
  connection.onCodeAction(({ textDocument, range, context }): CodeAction[] | null => {
    const open = workspace.open(textDocument.uri);
    // Skip automatic requests without diagnostics: editors send one at every cursor move. Always answer a manual
    // request, because the editor's diagnostics may be out of date.
    const isIdle = context.triggerKind === CodeActionTriggerKind.Automatic && context.diagnostics.length === 0;
    if (open === undefined || isIdle) return null;
    const { document, file } = open.source;
    const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    const canCreate = workspace.capabilities.workspace?.workspaceEdit?.resourceOperations?.includes('create');
    return open.service
      .check(open.source)
      .filter(({ source, finding: { span } }) => source.file === file && span.start <= end && start <= span.end)
      .flatMap((found) =>
        (found.finding.fixes ?? [])
          .filter(({ newFile }) => newFile === undefined || canCreate)
          .map((fix, index) => ({
            title: fix.title,
            kind: CodeActionKind.QuickFix,
            diagnostics: [diagnosticOf(found, workspace.capabilities)],
            isPreferred: index === 0,
            edit: workspaceEditOf(document, fix),
          })),
      );
  });
}

function workspaceEditOf(document: TextDocument, { edits, newFile }: Fix): WorkspaceEdit {
  if (newFile === undefined) return { changes: { [document.uri]: textEditsOf(document, edits) } };
  return { documentChanges: [{ kind: 'create', uri: uriOf(newFile), options: { ignoreIfExists: true } }] };
}

function textEditsOf(document: TextDocument, edits: readonly Edit[]): TextEdit[] {
  const lineEnd = lineEndOf(document.getText());
  return edits.map(({ span, newText }) => ({
    range: rangeOf(document, span),
    newText: newText.replace(/\r?\n/g, lineEnd),
  }));
}
