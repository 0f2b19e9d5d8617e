import type { Connection, Diagnostic } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export interface FileDiagnostic {
  uri: string;
  diagnostic: Diagnostic;
}

/**
 * Merges and publishes diagnostics. Those of a file come from its own check and from the checks of the open files that
 * import it. Duplicates are shown once.
 */
export class DiagnosticPublisher {
  /** Keyed by the URI of the document whose check found them. */
  private readonly byDocument = new Map<string, FileDiagnostic[]>();

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** Replaces the results of the previous check of the document `checked`. */
  async update(checked: string, found: readonly FileDiagnostic[]): Promise<void> {
    const before = this.byDocument.get(checked) ?? [];
    const editorUris = new Map(
      [...new Set(found.map(({ uri }) => uri))].map((uri) => [uri, this.workspace.editorUriOf(uri)]),
    );
    const after = found.map(({ uri, diagnostic }) => ({ uri: editorUris.get(uri) ?? uri, diagnostic }));
    this.byDocument.set(checked, after);
    await this.publish(checked, [...before, ...after]);
  }

  async clear(checked: string): Promise<void> {
    const before = this.byDocument.get(checked);
    this.byDocument.delete(checked);
    if (before !== undefined) await this.publish(checked, before);
  }

  private async publish(checked: string, changed: readonly FileDiagnostic[]): Promise<void> {
    const all = [...this.byDocument.values()].flat();
    // Always publish for the checked document, even if its list is empty.
    const own = this.workspace.documents.get(checked) ? [checked] : [];
    const sending = [...new Set([...own, ...changed.map(({ uri }) => uri)])].map((uri) => {
      const shown = all.filter((each) => each.uri === uri).map(({ diagnostic }) => diagnostic);
      const distinct = new Map(shown.map((each) => [JSON.stringify([each.range, each.message]), each]));
      const version = this.workspace.documents.get(uri)?.version;
      return this.connection.sendDiagnostics({ uri, version, diagnostics: [...distinct.values()] });
    });
    await Promise.all(sending);
  }
}
