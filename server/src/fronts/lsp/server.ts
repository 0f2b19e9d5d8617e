import { inspect } from 'node:util';
import { CodeActionKind, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { name, version } from '../../../../package.json';
import { semanticTokensOptions, serveAnnotations } from './annotations';
import { serveAuthoredFeatures } from './authored-features';
import { serveCompletion } from './completion';
import { serveConfigLanguages } from './config-languages';
import { serveDiagnostics } from './diagnostics';
import { serveFormatting, serveQuickFixes } from './edits';
import { serveHover } from './hover';
import { createLifecycleConnection } from './lifecycle';
import { serveNavigation } from './navigation';
import { serveNewFeature } from './new-feature';
import { serveRename } from './rename';
import { serveRunList } from './run-list';
import { serveRunQueries } from './run-queries';
import { serveSetUp } from './set-up';
import { serveStructure } from './structure';
import { serveTrain } from './train';
import { serveTrial } from './trial';
import { Workspace } from './workspace';

const features = [
  serveDiagnostics,
  serveCompletion,
  serveHover,
  serveNavigation,
  serveRename,
  serveStructure,
  serveAnnotations,
  serveFormatting,
  serveQuickFixes,
  serveConfigLanguages,
  serveSetUp,
  serveNewFeature,
  serveTrain,
  serveTrial,
  serveAuthoredFeatures,
  serveRunQueries,
  serveRunList,
];

/** Serves over the transport that the process's arguments name: `--node-ipc` or `--stdio`. */
export function startServer(): void {
  const connection = createLifecycleConnection();
  const workspace = new Workspace(connection);
  for (const serve of features) serve(connection, workspace);

  connection.onInitialize((params) => {
    workspace.initialize(params);
    const { rename, codeAction } = params.capabilities.textDocument ?? {};
    return {
      serverInfo: { name, version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        completionProvider: { triggerCharacters: workspace.triggerCharacters },
        hoverProvider: true,
        signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
        definitionProvider: true,
        referencesProvider: true,
        renameProvider: rename?.prepareSupport ? { prepareProvider: true } : true,
        documentLinkProvider: {},
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        selectionRangeProvider: true,
        semanticTokensProvider: semanticTokensOptions,
        inlayHintProvider: true,
        codeLensProvider: {},
        codeActionProvider: codeAction?.codeActionLiteralSupport && { codeActionKinds: [CodeActionKind.QuickFix] },
        documentFormattingProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  // The LSP library catches errors in request handlers. This logs errors in background work.
  process.on('unhandledRejection', (reason) => connection.console.error(inspect(reason)));
  connection.listen();
}
