import { DiagnosticSeverity, DiagnosticTag, type Connection, type Diagnostic } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { rangeOf, type Finding, type Source } from '../languages/language-service';
import type { Severity } from '../problems/problem';
import { DiskWatcher } from './disk-watcher';
import type { Workspace } from './workspace';

/** Changes that come within this many milliseconds are checked together. */
const delay = 50;

/** Any other scheme, such as `git`, shows a second copy of a file, whose problems would be doubled. */
const checkedSchemes = ['file', 'untitled'];

const severities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

export function serveDiagnostics(connection: Connection, workspace: Workspace): void {
  const { documents } = workspace;
  const watcher = new DiskWatcher(connection, workspace);
  const pending = new Map<string, NodeJS.Timeout>();

  function schedule(uri: string): void {
    if (pending.has(uri) || !checkedSchemes.includes(URI.parse(uri).scheme)) return;
    const timer = setTimeout(() => void publish(uri), delay);
    pending.set(uri, timer);
  }

  async function publish(uri: string): Promise<void> {
    pending.delete(uri);
    const open = workspace.open(uri);
    if (open === undefined) return;
    const { service, source } = open;
    const findings = watcher.track(uri, source.files, (files) => service.check({ ...source, files }));
    const diagnostics = findings.map((finding) => diagnosticOf(source, finding));
    await connection.sendDiagnostics({ uri, version: source.document.version, diagnostics });
  }

  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    if (watcher.forget(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  watcher.onDidAffect(schedule);
  workspace.onDidChangeFolders(() => documents.keys().forEach(schedule));
}

function diagnosticOf({ document }: Source, { span, severity, code, message, unnecessary }: Finding): Diagnostic {
  return {
    range: rangeOf(document, span),
    severity: severities[severity],
    code,
    source: 'rerank',
    message,
    tags: unnecessary && [DiagnosticTag.Unnecessary],
  };
}
