import path from 'node:path';
import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import type {
  HostMessage,
  PageMessage,
  PanelState,
  SavedPanelState,
  Selection,
} from '../../../server/src/protocol/panel-messages';
import type { Progress } from '../../../server/src/protocol/run';
import { runQueryNames } from '../../../server/src/protocol/run-queries';
import { formatLocation, openLocation } from '../feedback/locations';
import { showError } from '../feedback/notifications';
import type { Server } from '../server/server';
import { askToExportDictionary } from './export-dictionary';
import { RunReview } from './run-review';
import { saveFile } from './save-file';
import { titleOf } from './title';

/** The extension's side of one results page. It stores the page's state, because VS Code discards a hidden page. */
export class ResultsPanel {
  private run: PanelState['run'] | undefined;
  private revision = 0;
  private closed = false;
  private training: Progress | null = null;
  private readonly review: RunReview;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly server: Server,
    private readonly bookmark: SavedPanelState,
    private readonly onSelect: (selection: Selection) => void,
  ) {
    this.review = new RunReview(server, bookmark.runFolder, () => this.post({ type: 'reviewChanged' }));
    panel.onDidDispose(() => {
      this.closed = true;
      this.review.dispose();
    });
    panel.webview.onDidReceiveMessage((message: PageMessage) =>
      this.receive(message).catch((error: unknown) => showError(messageOf(error))),
    );
  }

  /** Brings the panel to the front, and reloads its run from disk. */
  reveal(change: Partial<Selection>): void {
    Object.assign(this.bookmark.selection, change);
    this.panel.reveal();
    void this.sendState();
  }

  showTraining(progress: Progress | null): void {
    this.training = progress;
    this.post({ type: 'training', progress });
  }

  close(): void {
    this.panel.dispose();
  }

  private async receive(message: PageMessage): Promise<void> {
    switch (message.type) {
      case 'ready':
      case 'reload':
        return this.sendState();
      case 'select':
        this.bookmark.selection = message.selection;
        return this.onSelect(message.selection);
      case 'query':
        return this.post(await this.answer(message));
      case 'openWarning':
        if (this.run && this.run.kind !== 'unreadable') await openLocation(this.run.summary.warnings[message.index]);
        return;
      case 'save':
        return saveFile(this.server, this.bookmark.runFolder, message.fileName, message.content);
      case 'decide':
        return this.post(await this.decide(message));
      case 'openReviewFile':
        return this.review.open();
      case 'exportDictionary':
        return askToExportDictionary(this.server, this.bookmark.runFolder);
      case 'retrain':
        return vscode.commands.executeCommand('rerank.rerun', vscode.Uri.file(this.bookmark.runFolder));
      case 'openLexicon':
        return openLocation({ file: path.join(this.bookmark.runFolder, 'lexicon.tsv') });
    }
  }

  private async sendState(): Promise<void> {
    const revision = ++this.revision;
    const run = await this.server
      .request('rerank/run', { runFolder: this.bookmark.runFolder })
      .catch((error: unknown) => ({
        kind: 'unreadable' as const,
        message: messageOf(error),
      }));
    if (revision !== this.revision || this.closed) return;
    this.run = run;
    if (run.kind !== 'unreadable') this.panel.title = titleOf(run);
    const location = formatLocation({ file: this.bookmark.runFolder });
    this.post({ type: 'state', state: { ...this.bookmark, location, revision, run } });
    // A page that was hidden did not receive the progress messages.
    if (this.training) this.showTraining(this.training);
    if (run.kind === 'language') await this.review.refresh();
  }

  private async answer({ id, method, params }: PageMessage & { type: 'query' }): Promise<HostMessage> {
    if (!runQueryNames.includes(method)) return { type: 'refusal', id, message: `The page may not ask for ${method}.` };
    try {
      const request = { ...params, runFolder: this.bookmark.runFolder };
      return { type: 'answer', id, result: await this.server.request(method, request) };
    } catch (error) {
      return { type: 'refusal', id, message: messageOf(error) };
    }
  }

  private async decide({ id, change }: PageMessage & { type: 'decide' }): Promise<HostMessage> {
    try {
      return { type: 'decided', id, result: await this.review.decide(change) };
    } catch (error) {
      return { type: 'refusal', id, message: messageOf(error) };
    }
  }

  private post(message: HostMessage): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }
}
