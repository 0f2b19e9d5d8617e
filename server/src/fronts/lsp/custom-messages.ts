import { LSPErrorCodes, ResponseError, type CancellationToken, type Connection } from 'vscode-languageserver/node';
import { InputError } from '../../base/input-error';
import type { ServerNotifications, ServerRequests } from '../../protocol/requests';

type Handler<Method extends keyof ServerRequests> = (
  params: ServerRequests[Method]['params'],
  token: CancellationToken,
) => Promise<ServerRequests[Method]['result']>;

/** Registers the handler of a `rerank/*` request. An `InputError` is sent to the client with its message unchanged. */
export function handleRequest<Method extends keyof ServerRequests>(
  connection: Connection,
  method: Method,
  handler: Handler<Method>,
): void {
  connection.onRequest(method, async (params: ServerRequests[Method]['params'], token: CancellationToken) => {
    try {
      return await handler(params, token);
    } catch (error) {
      throw error instanceof InputError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    }
  });
}

export function notify<Method extends keyof ServerNotifications>(
  connection: Connection,
  method: Method,
  params: ServerNotifications[Method],
): void {
  void connection.sendNotification(method, params);
}
