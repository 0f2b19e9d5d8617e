import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { TrialHostMessage, TrialPageMessage, TrialPanelState } from '../../../server/src/protocol/trial-panel';
import { showError } from '../feedback/notifications';
import { renderPageHtml } from '../results/page-html';

/** Output can arrive line by line, so changes are sent together. */
const SEND_DELAY_MILLISECONDS = 30;

/** The panel beside the code. It stores the page's state, because VS Code discards a hidden page. */
export class TrialPanel {
  private readonly panel: vscode.WebviewPanel;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    extension: vscode.Uri,
    public state: TrialPanelState,
    listener: { onMessage(message: TrialPageMessage): Promise<unknown>; onClose(): void },
  ) {
    const bundles = vscode.Uri.joinPath(extension, 'dist');
    this.panel = vscode.window.createWebviewPanel(
      'rerank.trial',
      'Try',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [bundles] },
    );
    this.panel.webview.html = renderPageHtml(this.panel.webview, bundles, 'trial');
    this.panel.webview.onDidReceiveMessage((message: TrialPageMessage) =>
      listener.onMessage(message).catch((error: unknown) => showError(messageOf(error))),
    );
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      listener.onClose();
    });
  }

  /** Where to open a file so that it does not cover the panel. */
  get codeColumn(): vscode.ViewColumn {
    const own = this.panel.viewColumn ?? vscode.ViewColumn.Two;
    return own === vscode.ViewColumn.One ? vscode.ViewColumn.Two : own - 1;
  }

  reveal(name: string): void {
    this.panel.title = `Try: ${name}`;
    const coversCode = this.panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
    if (!this.panel.visible) this.panel.reveal(coversCode ? vscode.ViewColumn.Beside : undefined, true);
  }

  update(change: Partial<TrialPanelState> = {}): void {
    this.state = { ...this.state, ...change };
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      const message: TrialHostMessage = { type: 'trialState', state: this.state };
      if (!this.isClosed) void this.panel.webview.postMessage(message);
    }, SEND_DELAY_MILLISECONDS);
  }

  close(): void {
    this.panel.dispose();
  }
}
