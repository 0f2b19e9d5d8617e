import * as vscode from 'vscode';
import { DEFAULT_SELECTION, type SavedPanelState, type Selection } from '../../../server/src/protocol/panel-messages';
import type { Progress } from '../../../server/src/protocol/run';
import type { Server } from '../server/server';
import { renderPageHtml } from './page-html';
import { ResultsPanel } from './results-panel';

const viewType = 'rerank.results';

/** Keeps one panel for each run folder, and restores the panels after the window reloads. */
export class ResultsPanels implements vscode.WebviewPanelSerializer<SavedPanelState | undefined>, vscode.Disposable {
  private readonly open = new Map<string, ResultsPanel>();
  private readonly serializer = vscode.window.registerWebviewPanelSerializer(viewType, this);

  constructor(
    private readonly server: Server,
    private readonly extension: vscode.Uri,
    private readonly workspaceState: vscode.Memento,
  ) {}

  show(runFolder: string, change: Partial<Selection> = {}): void {
    const existing = this.open.get(keyOf(runFolder));
    if (existing) return existing.reveal(change);
    const panel = vscode.window.createWebviewPanel(viewType, 'Results', vscode.ViewColumn.Active);
    const place = this.workspaceState.get<Partial<Selection>>(placeKeyOf(runFolder));
    this.attach(panel, { runFolder, selection: { ...DEFAULT_SELECTION, ...place, ...change } });
  }

  /** Shows retraining progress in the run's panel, if the panel is open. Pass null when the training ends. */
  showTraining(runFolder: string, progress: Progress | null): void {
    this.open.get(keyOf(runFolder))?.showTraining(progress);
  }

  close(runFolder: string): void {
    this.open.get(keyOf(runFolder))?.close();
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, bookmark: SavedPanelState | undefined): Promise<void> {
    // VS Code restores a hidden tab only when it is shown. By then, another panel may be open for the same run.
    if (!bookmark || this.open.has(keyOf(bookmark.runFolder))) panel.dispose();
    else
      this.attach(panel, { runFolder: bookmark.runFolder, selection: { ...DEFAULT_SELECTION, ...bookmark.selection } });
    return Promise.resolve();
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private attach(panel: vscode.WebviewPanel, bookmark: SavedPanelState): void {
    const key = keyOf(bookmark.runFolder);
    // A review goes on where it was left, also after its panel was closed.
    const savePlace = ({ view, group, reviewWord, textOffset }: Selection): void => {
      const place = { view: view === 'compare' || view === 'overview' ? null : view, group, reviewWord, textOffset };
      void this.workspaceState.update(placeKeyOf(bookmark.runFolder), place);
    };
    this.open.set(key, new ResultsPanel(panel, this.server, bookmark, savePlace));
    panel.onDidDispose(() => this.open.delete(key));

    const bundles = vscode.Uri.joinPath(this.extension, 'dist');
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [bundles] };
    panel.webview.html = renderPageHtml(panel.webview, bundles, 'results');
  }
}

/** Normalises the path, because Windows allows several spellings of one path. */
function keyOf(runFolder: string): string {
  return vscode.Uri.file(runFolder).toString();
}

function placeKeyOf(runFolder: string): string {
  return `place ${keyOf(runFolder)}`;
}
