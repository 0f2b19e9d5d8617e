import * as vscode from 'vscode';
import { firstSelection, type Bookmark, type Selection } from '../../../server/src/protocol/panel-messages';
import type { Progress } from '../../../server/src/protocol/run';
import type { Server } from '../server/server';
import { pageHtml } from './page-html';
import { ResultsPanel } from './results-panel';

const viewType = 'rerank.results';

/** Keeps one panel for each run folder, and brings them back after the window reloads. */
export class ResultsPanels implements vscode.WebviewPanelSerializer<Bookmark | undefined>, vscode.Disposable {
  private readonly open = new Map<string, ResultsPanel>();
  private readonly serializer = vscode.window.registerWebviewPanelSerializer(viewType, this);

  constructor(
    private readonly server: Server,
    private readonly extension: vscode.Uri,
  ) {}

  show(runFolder: string, change: Partial<Selection> = {}): void {
    const existing = this.open.get(keyOf(runFolder));
    if (existing) return existing.reveal(change);
    const panel = vscode.window.createWebviewPanel(viewType, 'Results', vscode.ViewColumn.Active);
    this.adopt(panel, { runFolder, selection: { ...firstSelection, ...change } });
  }

  /** Tells the run's panel, if it is open, how far the training is that will replace it. Null when that has ended. */
  showTraining(runFolder: string, progress: Progress | null): void {
    this.open.get(keyOf(runFolder))?.showTraining(progress);
  }

  close(runFolder: string): void {
    this.open.get(keyOf(runFolder))?.close();
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, bookmark: Bookmark | undefined): Promise<void> {
    // A hidden tab is restored only when it is shown, and by then its run may have a new panel.
    if (!bookmark || this.open.has(keyOf(bookmark.runFolder))) panel.dispose();
    else this.adopt(panel, { runFolder: bookmark.runFolder, selection: { ...firstSelection, ...bookmark.selection } });
    return Promise.resolve();
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, bookmark: Bookmark): void {
    const key = keyOf(bookmark.runFolder);
    this.open.set(key, new ResultsPanel(panel, this.server, bookmark));
    panel.onDidDispose(() => this.open.delete(key));

    const bundles = vscode.Uri.joinPath(this.extension, 'dist');
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [bundles] };
    panel.webview.html = pageHtml(panel.webview, bundles);
  }
}

/** Evens out the spellings of a Windows path. */
function keyOf(runFolder: string): string {
  return vscode.Uri.file(runFolder).toString();
}
