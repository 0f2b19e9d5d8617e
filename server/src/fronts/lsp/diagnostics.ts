import {
  DiagnosticSeverity,
  DiagnosticTag,
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import type { Severity } from '../../base/problem';
import type { SourceProblem } from '../../factory/injection/component';
import { infactLanguageId } from '../../languages/infact/syntax/source-file';
import { rangeOf, type FileFinding } from '../../languages/language-service';
import { DiagnosticBoard, type Notice } from './diagnostic-board';
import { DiskWatcher } from './disk-watcher';
import { pathOf, uriOf } from './uris';
import type { Workspace } from './workspace';

/** Changes within this interval are checked together. */
const delay = 50;

/** Reading types is slower, so it waits for a pause in the typing. */
const typesDelay = 200;
/** A pseudo-URI for the check of all `*.factory.ts` files, which are read together. */
const authoredTypes = 'rerank:authored-types';

/** Other schemes, such as `git`, show a second copy of a file. Checking those would report each problem twice. */
const checkedSchemes = ['file', 'untitled'];

const severities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

export function serveDiagnostics(connection: Connection, workspace: Workspace): void {
  const { documents } = workspace;
  const watcher = new DiskWatcher(connection, workspace);
  const board = new DiagnosticBoard(connection, workspace);
  const pending = new Set<string>();

  function schedule(uri: string): void {
    if (pending.has(uri) || !checkedSchemes.includes(URI.parse(uri).scheme)) return;
    pending.add(uri);
    setTimeout(() => void check(uri), delay);
  }

  async function check(uri: string): Promise<void> {
    pending.delete(uri);
    const open = workspace.open(uri);
    if (open === undefined) return;
    const { service, source } = open;
    const findings = watcher.track(uri, source.files, (files) => service.check({ ...source, files }));
    await board.post(
      uri,
      findings.map((each) => ({
        uri: each.source.document.uri,
        diagnostic: diagnosticOf(each, workspace.capabilities),
      })),
    );
  }

  async function checkAuthoredTypes(): Promise<void> {
    const { catalog } = workspace.sources;
    // Keep watching the disk even if no config or InFact file is open.
    if (catalog) watcher.track(authoredTypes, workspace.files, () => undefined);
    else watcher.forget(authoredTypes);
    await board.post(authoredTypes, catalog?.problems.map(noticeOf) ?? []);
  }

  documents.onDidChangeContent(({ document }) => {
    schedule(document.uri);
    watcher.noteNewText(pathOf(document));
  });
  documents.onDidClose(({ document }) => {
    watcher.forget(document.uri);
    watcher.noteNewText(pathOf(document));
    void board.withdraw(document.uri);
  });
  watcher.onDidAffect(schedule);
  workspace.onDidChangeFolders(() => documents.keys().forEach(schedule));
  let pause: NodeJS.Timeout | undefined;
  const checkSpecs = (): void => {
    for (const { uri, languageId } of documents.all()) if (languageId === infactLanguageId) schedule(uri);
  };
  workspace.sources.onDidChange((change) => {
    if (change === 'text') return checkSpecs();
    clearTimeout(pause);
    pause = setTimeout(() => void checkAuthoredTypes().finally(checkSpecs), typesDelay);
  });
}

export function diagnosticOf(
  { source: { document }, finding }: FileFinding,
  capabilities: ClientCapabilities,
): Diagnostic {
  const { span, severity, code, message, unnecessary } = finding;
  const support = capabilities.textDocument?.publishDiagnostics;
  const causes = support?.relatedInformation ? finding.causes : undefined;
  return {
    range: rangeOf(document, span),
    severity: severities[severity],
    code,
    source: 'rerank',
    message,
    tags: unnecessary && support?.tagSupport ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: causes?.map(({ source, finding: cause }) => ({
      location: { uri: source.document.uri, range: rangeOf(source.document, cause.span) },
      message: cause.message,
    })),
  };
}

function noticeOf({ file, line, column, length, severity, code, message }: SourceProblem): Notice {
  const start = { line: line - 1, character: column - 1 };
  const range = { start, end: { ...start, character: start.character + length } };
  return { uri: uriOf(file), diagnostic: { range, severity: severities[severity], code, source: 'rerank', message } };
}
