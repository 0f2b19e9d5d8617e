import type {
  Bookmark,
  HostMessage,
  PageMessage,
  PanelState,
  Query,
  QueryParams,
  QueryResult,
} from '../../../server/src/protocol/panel-messages';

export function send(message: PageMessage): void {
  vscode.postMessage(message);
}

/** Listens for the panel's state, and asks for it. Returns the way to stop listening. */
export function watchState(listener: (state: PanelState) => void): () => void {
  const stop = listen((message) => {
    if (message.type === 'state') listener(message.state);
  });
  send({ type: 'ready' });
  return stop;
}

export function ask<Method extends Query>(method: Method, params: QueryParams<Method>): Promise<QueryResult<Method>> {
  const id = nextId++;
  return new Promise((resolve, reject) => {
    const stop = listen((message) => {
      if (!('id' in message) || message.id !== id) return;
      stop();
      if (message.type === 'answer') resolve(message.result);
      else reject(new Error(message.message));
    });
    send({ type: 'query', id, method, params });
  });
}

/** Only the page can leave something for VS Code to hand to the host after a reload. */
export function keepBookmark({ runFolder, selection }: Bookmark): void {
  vscode.setState({ ...vscode.getState(), runFolder, selection });
}

/** For the page's own small choices, which the host has no use for. They outlive a hidden page and a reload. */
export function remember(key: string, value: unknown): void {
  const state = vscode.getState();
  vscode.setState({ ...state, remembered: { ...state?.remembered, [key]: value } });
}

export function recall(key: string): unknown {
  return vscode.getState()?.remembered?.[key];
}

const vscode = acquireVsCodeApi<Partial<Bookmark> & { remembered?: Record<string, unknown> }>();
// An answer to a discarded page may still arrive, and must not match a query of this one.
let nextId = Date.now();

export function listen(listener: (message: HostMessage) => void): () => void {
  const receive = ({ data }: MessageEvent<HostMessage>): void => listener(data);
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}
