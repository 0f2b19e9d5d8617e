import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver/node';
import { disposals, endlessMethods, isRunning, projectWith, whenStarted } from '../../../support/authored-runs';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { outputLines } from '../../../support/training';
import { startEditor } from './editor';

const printing = `constructor(log: Logger) { log.info('logged'); console.log('in ' + process.pid); } score() { return 1; }`;

async function startProject() {
  const folder = scratchFolder(projectWith(printing));
  const { connection, server } = await startEditor([folder]);
  const log: string[] = [];
  connection.onNotification('rerank/trainLog', ({ line }) => void log.push(line));
  const [configFile, subdirectory] = ['rerank.config', 'out'].map((name) => path.join(folder, name));
  const train = (token = CancellationToken.None) =>
    connection.sendRequest('rerank/train', { trainingId: 't', configFile, language: 'xx', subdirectory }, token);
  return { folder, server, log, train };
}

test('the code runs outside the server, and what it prints or logs reaches the log', async () => {
  const { server, log, train } = await startProject();
  expect(await train()).toMatchObject({ status: 'done' });
  expect(log).toEqual(expect.arrayContaining([expect.stringContaining('logged'), expect.stringMatching(/^in \d+$/)]));
  expect(log).not.toContain(`in ${server.pid}`);
});

test.each(['in score', 'after an await'] as const)('Cancel stops an endless loop %s, and disposes', async (where) => {
  const { folder, train } = await startProject();
  await train();
  const earlier = outputLines(folder, 'run.json');
  writeFiles(folder, { ...projectWith(endlessMethods[where]), disposed: '' });

  const cancellation = new CancellationTokenSource();
  const outcome = train(cancellation.token);
  const trainerId = await whenStarted(folder);
  cancellation.cancel();
  expect(await outcome).toEqual({ status: 'cancelled' });
  expect([disposals(folder), isRunning(trainerId)]).toEqual(['once', false]);
  expect(outputLines(folder, 'run.json')).toEqual(earlier);
  expect(fs.readdirSync(path.join(folder, 'out')).filter((name) => name.startsWith('.xx.'))).toEqual([]);
});
