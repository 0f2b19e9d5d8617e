import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { ServerNotifications, ServerRequests } from '../../../server/src/messages/requests';

export const configLanguage = 'rerank-config';

/** The language server, with our own requests and notifications typed. */
export class Server {
  private readonly client: LanguageClient;
  private readonly notifications: Emitters = {
    'rerank/trainProgress': new vscode.EventEmitter(),
    'rerank/trainLog': new vscode.EventEmitter(),
  };

  constructor(module: string) {
    const run = { module, transport: TransportKind.ipc };
    const debug = { ...run, options: { execArgv: ['--nolazy', '--inspect=6009'] } };
    // Other schemes, such as the old side of a git diff, would double every problem.
    const documentSelector = ['file', 'untitled'].flatMap((scheme) =>
      [configLanguage, 'infact'].map((language) => ({ scheme, language })),
    );
    this.client = new LanguageClient('rerank', 'Rerank Language Server', { run, debug }, { documentSelector });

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
