import path from 'node:path';
import type { Connection } from 'vscode-languageserver/node';
import { createWorkerPool } from '../../base/threads/worker-pool';
import { planSetUpTask } from '../../project/set-up/plan-set-up';
import { writeConfigInFolder } from '../../project/set-up/write-config';
import { handleRequest } from './custom-messages';

/** Reads the user's files on another thread, so that typing never waits. */
export function serveSetUp(connection: Connection): void {
  handleRequest(connection, 'rerank/planSetUp', async (request, token) => {
    // All bundles are built into one folder.
    const workers = createWorkerPool(path.join(__dirname, 'worker.js'), 2);
    token.onCancellationRequested(() => void workers.close());
    try {
      return await workers.run(planSetUpTask, request);
    } finally {
      await workers.close();
    }
  });
  handleRequest(connection, 'rerank/writeConfig', writeConfigInFolder);
}
