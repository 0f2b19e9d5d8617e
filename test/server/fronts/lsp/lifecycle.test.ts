import { expect, test } from 'vitest';
import { ErrorCodes } from 'vscode-languageserver/node';
import { startServer } from './editor';

const textDocument = { uri: 'untitled:a', languageId: 'rerank-config', version: 1, text: 'useLog=true' };

test('the server serves only between initialize and shutdown', async () => {
  const { connection, exited } = startServer();
  const open = () => connection.sendNotification('textDocument/didOpen', { textDocument });
  const outline = () => connection.sendRequest('textDocument/documentSymbol', { textDocument });

  await open();
  await expect(outline()).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  expect(await outline()).toBeNull();
  await open();
  expect(await outline()).toMatchObject([{ name: 'useLog' }]);
  expect(await connection.sendRequest('shutdown')).toBeNull();
  await expect(outline()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  await connection.sendNotification('exit');
  expect(await exited).toEqual([0, null]);
});

test('an exit without a shutdown has status 1', async () => {
  const { connection, exited } = startServer();
  await connection.sendNotification('exit');
  expect(await exited).toEqual([1, null]);
});
