import { messageOf } from '../../../../server/src/protocol/message-of';
import type { HostMessage, PageMessage, PanelState } from '../../../../server/src/protocol/panel-messages';
import { urlOfRun } from '../../../../server/src/protocol/served-runs';
import { readSelectionFromUrl, writeSelectionToUrl } from './page-url';
import { download, downloadText } from './download';
import { refreshPeriodically } from './refresh-periodically';
import { fetchAnswer, fetchRun } from './requests';

/** Replaces VS Code and the extension when the page runs in a browser. Its public methods match the webview API. */
export class BrowserHost {
  private run: PanelState['run'] | undefined;
  private finished: string | undefined;
  private revision = 0;
  private selection = readSelectionFromUrl();

  constructor(private readonly id: string) {
    addEventListener('popstate', () => {
      this.selection = readSelectionFromUrl();
      this.sendState();
    });
    refreshPeriodically(() => this.reloadIfChanged());
  }

  postMessage(message: PageMessage): void {
    void this.receive(message);
  }

  getState(): unknown {
    return JSON.parse(sessionStorage.getItem(this.id) ?? '{}');
  }

  setState(state: unknown): void {
    sessionStorage.setItem(this.id, JSON.stringify(state));
  }

  private async receive(message: PageMessage): Promise<void> {
    switch (message.type) {
      case 'ready':
      case 'reload':
        return this.read();
      case 'select':
        this.selection = message.selection;
        return writeSelectionToUrl(this.id, message.selection);
      case 'query':
        return post(await this.answer(message));
      case 'save':
        return downloadText(message.content, message.fileName);
      case 'openLexicon':
        return download(`${urlOfRun(this.id)}/lexicon?format=spreadsheet`, 'lexicon.tsv');
      default:
      // A read-only page never sends the other messages.
    }
  }

  private async read(): Promise<void> {
    try {
      const run = await fetchRun(this.id);
      [this.run, this.finished] = [run, run.finished];
      document.title = [run.label, run.name, 'Rerank Lab'].filter(Boolean).join(' · ');
    } catch (error) {
      [this.run, this.finished] = [{ kind: 'unreadable', message: messageOf(error) }, undefined];
    }
    this.revision++;
    this.sendState();
  }

  /**
   * Reloads the run if it was retrained. While the server is unreachable, the page keeps its content. When the server
   * responds again, the run is reloaded, which retries any failed queries.
   */
  private async reloadIfChanged(): Promise<void> {
    const run = await fetchRun(this.id).catch(() => undefined);
    if (!run) this.finished = undefined;
    else if (run.finished !== this.finished) await this.read();
  }

  private sendState(): void {
    const { id, run, revision, selection } = this;
    if (run) post({ type: 'state', state: { runFolder: id, location: id, run, revision, selection, readOnly: true } });
  }

  private async answer({ id, method, params }: PageMessage & { type: 'query' }): Promise<HostMessage> {
    try {
      return { type: 'answer', id, result: await fetchAnswer(this.id, method, params) };
    } catch (error) {
      return { type: 'refusal', id, message: messageOf(error) };
    }
  }
}

function post(message: HostMessage): void {
  dispatchEvent(new MessageEvent('message', { data: message }));
}
