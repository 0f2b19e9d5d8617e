import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { createProtocolConnection, type Diagnostic } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { inCheckout } from '../../../support/checkout';

const serverScript = inCheckout('dist/server.js');

export const uriOf = (...segments: string[]) => URI.file(path.join(...segments)).toString();
export const eventually = (assertion: () => unknown) => vi.waitFor(assertion, { timeout: 60_000, interval: 10 });

/** Those of VS Code's that the server looks at, except snippets. */
export const richEditor = {
  initializationOptions: { commands: ['editor.action.triggerSuggest', 'rerank.trainLanguage'] },
  capabilities: {
    textDocument: {
      synchronization: { dynamicRegistration: true },
      publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
      completion: { completionItem: { documentationFormat: ['markdown'] }, completionItemKind: { valueSet: [19] } },
      hover: { contentFormat: ['markdown'] },
      signatureHelp: {
        signatureInformation: {
          documentationFormat: ['markdown'],
          parameterInformation: { labelOffsetSupport: true },
          noActiveParameterSupport: true,
        },
      },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
      rename: { prepareSupport: true },
    },
    workspace: {
      workspaceFolders: true,
      workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
      didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    },
  },
};

/** Starts the built server, and ends it when the test finishes. */
export function startServer(command = [serverScript]) {
  const server = spawn(process.execPath, [...command, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });
  connection.listen();
  return { server, connection, exited };
}

/** Plays the editor's side of the protocol. `introduction` goes into its `initialize` request. */
export async function startEditor(folders: string[], command?: string[], introduction: object = richEditor) {
  const { server, connection } = startServer(command);
  const diagnostics = new Map<string, Diagnostic[]>();
  const watched = new Map<string, unknown>();
  const synchronised = new Map<string, unknown[]>();
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    diagnostics.set(params.uri, params.diagnostics);
  });
  connection.onRequest('client/registerCapability', ({ registrations }) => {
    for (const { id, method, registerOptions } of registrations) {
      if (registerOptions.watchers) watched.set(id, registerOptions.watchers[0].globPattern);
      else synchronised.set(method, [...(synchronised.get(method) ?? []), ...registerOptions.documentSelector]);
    }
  });
  connection.onRequest('client/unregisterCapability', ({ unregisterations }) => {
    for (const { id } of unregisterations) watched.delete(id);
  });

  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    workspaceFolders: folders.map((folder) => ({ uri: uriOf(folder), name: path.basename(folder) })),
    ...introduction,
  });
  await connection.sendNotification('initialized', {});

  return {
    server,
    connection,
    capabilities,
    diagnostics,
    synchronised,
    watchedPatterns: () => [...watched.values()],
    codes: (uri: string) => diagnostics.get(uri)?.map(({ code }) => code),
    open: (uri: string, text: string, languageId = 'rerank-config') =>
      connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } }),
    ask: (method: string, uri: string, line = 0, character = 0, more = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position: { line, character },
        ...more,
      }),
  };
}
