import { createConnection, ErrorCodes, Message, ResponseError, type Connection } from 'vscode-languageserver/node';

/** The LSP library cannot reject a request, so requests before `initialize` or after `shutdown` are routed here. */
const REJECTED_METHOD = 'rerank/outOfTurn';

/** Creates a connection that serves only between `initialize` and `shutdown`. The LSP library does not enforce this. */
export function createLifecycleConnection(): Connection {
  let stage: 'new' | 'serving' | 'shut down' = 'new';

  const connection = createConnection({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) {
          if (stage === 'new' && message.method === 'initialize') stage = 'serving';
          if (stage !== 'serving') return next({ ...message, method: REJECTED_METHOD } as Message);
          if (message.method === 'shutdown') stage = 'shut down';
        }
        const isDropped = Message.isNotification(message) && stage !== 'serving' && message.method !== 'exit';
        return isDropped ? undefined : next(message);
      },
    },
  });

  connection.onRequest(REJECTED_METHOD, () =>
    stage === 'new'
      ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The first request must be initialize.')
      : new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.'),
  );
  return connection;
}
