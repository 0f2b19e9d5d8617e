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
import { DiagnosticPublisher, type FileDiagnostic } from './diagnostic-publisher';
import { DiskWatcher } from './disk-watcher';
import { pathOf, uriOf } from './uris';
import type { Workspace } from './workspace';

/** Changes within this interval are checked together. */
const CHECK_DELAY_MS = 50;

/** Reading types is slower, so it waits for a pause in the typing. */
const TYPES_DELAY_MS = 200;
/** A pseudo-URI for the check of all `*.factory.ts` files, which are read together. */
const AUTHORED_TYPES_URI = 'rerank:authored-types';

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
  const publisher = new DiagnosticPublisher(connection, workspace);
  const pending = new Set<string>();

  function schedule(uri: string): void {
    if (pending.has(uri) || !checkedSchemes.includes(URI.parse(uri).scheme)) return;
    pending.add(uri);
    setTimeout(() => void check(uri), CHECK_DELAY_MS);
  }

  async function check(uri: string): Promise<void> {
    pending.delete(uri);
    const open = workspace.open(uri);
    if (open === undefined) return;
    const { service, source } = open;
    const findings = watcher.track(uri, source.files, (files) => service.check({ ...source, files }));
    await publisher.update(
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
    if (catalog) watcher.track(AUTHORED_TYPES_URI, workspace.files, () => undefined);
    else watcher.forget(AUTHORED_TYPES_URI);
    await publisher.update(AUTHORED_TYPES_URI, catalog?.problems.map(fileDiagnosticOf) ?? []);
  }

  documents.onDidChangeContent(({ document }) => {
    schedule(document.uri);
    watcher.handleTextChange(pathOf(document));
  });
  documents.onDidClose(({ document }) => {
    watcher.forget(document.uri);
    watcher.handleTextChange(pathOf(document));
    void publisher.clear(document.uri);
  });
  watcher.onDidAffect(schedule);
  workspace.quickLooks.onDidChange((paths) => paths.forEach((file) => watcher.handleTextChange(file)));
  workspace.onDidChangeFolders(() => documents.keys().forEach(schedule));
  let typesTimer: NodeJS.Timeout | undefined;
  const checkSpecs = (): void => {
    for (const { uri, languageId } of documents.all()) if (languageId === infactLanguageId) schedule(uri);
  };
  workspace.sources.onDidChange((change) => {
    if (change === 'text') return checkSpecs();
    clearTimeout(typesTimer);
    typesTimer = setTimeout(() => void checkAuthoredTypes().finally(checkSpecs), TYPES_DELAY_MS);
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

function fileDiagnosticOf({ file, line, column, length, severity, code, message }: SourceProblem): FileDiagnostic {
  const start = { line: line - 1, character: column - 1 };
  const range = { start, end: { ...start, character: start.character + length } };
  return { uri: uriOf(file), diagnostic: { range, severity: severities[severity], code, source: 'rerank', message } };
}
