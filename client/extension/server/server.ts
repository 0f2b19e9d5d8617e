import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type Middleware } from 'vscode-languageclient/node';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { ServerNotifications, ServerRequests } from '../../../server/src/protocol/requests';
import { withoutLinks } from '../feedback/plain-text';

export const configLanguage = 'rerank-config';
export const infactLanguage = 'infact';

/** The only commands that the server may use in completions and code lenses. */
const commands = ['editor.action.triggerSuggest', 'rerank.trainLanguage'];

const middleware: Middleware = {
  // A rename error can contain a file name, and VS Code shows the error in a notification.
  async provideRenameEdits(document, position, newName, token, next) {
    try {
      return await next(document, position, newName, token);
    } catch (error) {
      if (error instanceof vscode.CancellationError) throw error;
      throw new Error(withoutLinks(messageOf(error)), { cause: error });
    }
  },
};

/** The connection to the language server, with types for our custom requests and notifications. */
export class Server {
  private readonly client: LanguageClient;
  private readonly notifications: Emitters = {
    'rerank/trainProgress': new vscode.EventEmitter(),
    'rerank/trainLog': new vscode.EventEmitter(),
    'rerank/waitingForDebugger': new vscode.EventEmitter(),
  };

  constructor(module: string) {
    const run = { module, transport: TransportKind.ipc };
    const debug = { ...run, options: { execArgv: ['--nolazy', '--inspect=6009'] } };
    // Other schemes, such as the old side of a git diff, would report every problem twice.
    const documentSelector = ['file', 'untitled'].flatMap((scheme) =>
      [configLanguage, infactLanguage].map((language) => ({ scheme, language })),
    );
    const options = { documentSelector, middleware, initializationOptions: { commands } };
    this.client = new LanguageClient('rerank', 'Rerank Language Server', { run, debug }, options);

    // The client keeps one handler for each method, and several trainings may listen at once.
    for (const [method, emitter] of Object.entries(this.notifications)) {
      this.client.onNotification(method, emitter.fire.bind(emitter));
    }
  }

  start(): Promise<void> {
    return this.client.start();
  }

  stop(): Promise<void> {
    return this.client.dispose();
  }

  request<Method extends keyof ServerRequests>(
    method: Method,
    params: ServerRequests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<ServerRequests[Method]['result']> {
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  on<Method extends keyof ServerNotifications>(
    method: Method,
    listener: (params: ServerNotifications[Method]) => void,
  ): vscode.Disposable {
    return this.notifications[method].event(listener);
  }
}

type Emitters = { [Method in keyof ServerNotifications]: vscode.EventEmitter<ServerNotifications[Method]> };
