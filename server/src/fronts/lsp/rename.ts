import { LSPErrorCodes, ResponseError, type Connection, type TextEdit } from 'vscode-languageserver/node';
import { rangeOf, type Refusal } from '../../languages/language-service';
import type { Workspace } from './workspace';

export function serveRename(connection: Connection, workspace: Workspace): void {
  connection.onPrepareRename((params) => {
    const at = workspace.openAt(params);
    const span = at?.service.prepareRename?.(at.source, at.offset);
    return at && span && rangeOf(at.source.document, throwIfRefused(span));
  });

  connection.onRenameRequest(async (params) => {
    // A file that is not yet indexed would keep the old name.
    await workspace.sources.whenIndexed();
    const at = workspace.openAt(params);
    const locations = at?.service.rename?.(at.source, at.offset, params.newName);
    if (locations === undefined) return null;
    const changes: Record<string, TextEdit[]> = {};
    for (const { uri, range } of throwIfRefused(locations)) {
      (changes[workspace.editorUriOf(uri)] ??= []).push({ range, newText: params.newName });
    }
    return { changes };
  });
}

function throwIfRefused<Answer extends object>(answer: Answer | Refusal): Answer {
  if ('refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal);
  return answer;
}
