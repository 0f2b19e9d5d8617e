import type {
  HostMessage,
  PageMessage,
  PanelState,
  Query,
  QueryParams,
  QueryResult,
  SavedPanelState,
} from '../../../server/src/protocol/panel-messages';
import type { ReviewChange, ReviewOutcome } from '../../../server/src/protocol/review';
import type { TrialPageMessage } from '../../../server/src/protocol/trial-panel';

export function send(message: PageMessage | TrialPageMessage): void {
  vscode.postMessage(message);
}

/** Subscribes to the panel's state, and requests it from the host. Returns a function that unsubscribes. */
export function watchState(listener: (state: PanelState) => void): () => void {
  const stop = listen((message) => {
    if (message.type === 'state') listener(message.state);
  });
  send({ type: 'ready' });
  return stop;
}

export function sendQuery<Method extends Query>(
  method: Method,
  params: QueryParams<Method>,
): Promise<QueryResult<Method>> {
  return request((id) => ({ type: 'query', id, method, params }));
}

/** Rejects if nothing was recorded. */
export function sendDecisions(change: ReviewChange): Promise<ReviewOutcome> {
  return request((id) => ({ type: 'decide', id, change }));
}

function request<Result>(messageWith: (id: number) => PageMessage): Promise<Result> {
  const id = nextId++;
  return new Promise((resolve, reject) => {
    const stop = listen((message) => {
      if (!('id' in message) || message.id !== id) return;
      stop();
      if (message.type === 'refusal') reject(new Error(message.message));
      else resolve(message.result as Result);
    });
    send(messageWith(id));
  });
}

/** Saves what the host needs to restore the panel after a reload. VS Code lets only the page save this state. */
export function saveBookmark({ runFolder, selection }: SavedPanelState): void {
  vscode.setState({ ...vscode.getState(), runFolder, selection });
}

/** Saves a small UI choice that the host does not need. The value survives hiding the page and reloading. */
export function savePageState(key: string, value: unknown): void {
  const state = vscode.getState();
  vscode.setState({ ...state, remembered: { ...state?.remembered, [key]: value } });
}

export function loadPageState(key: string): unknown {
  return vscode.getState()?.remembered?.[key];
}

const vscode = acquireVsCodeApi<Partial<SavedPanelState> & { remembered?: Record<string, unknown> }>();
// Start from the clock, so that a late answer to a discarded page cannot match a query id of this page.
let nextId = Date.now();

export function listen<Message = HostMessage>(listener: (message: Message) => void): () => void {
  const receive = ({ data }: MessageEvent<Message>): void => listener(data);
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}
