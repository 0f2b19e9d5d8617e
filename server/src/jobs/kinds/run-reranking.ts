import path from 'node:path';
import { createWorkerPool } from '../../base/threads/worker-pool';
import { Context } from '../../factory/injection/context';
import { createGlobalContext } from '../../induction/authoring/services';
import { runReranker } from '../../nbest/run/run-reranker';
import type { RerankingHost } from '../../nbest/run/run-settings';
import { loadRerankingSettings, type RerankingRequest } from '../../project/master-config';
import { constructSavedModel } from '../../project/saved-model-spec';
import type { RerankingResult } from '../../protocol/reranking';

export type RerankingListener = Pick<RerankingHost, 'onProgress' | 'onLog' | 'onPartialFile'> & {
  /** Receives the lines that user code logs. */
  onNote?: (line: string) => void;
};

/** Writing a large model takes a while, and a quick run needs no checkpoint. */
const CHECKPOINT_SECONDS = 30;

/** Runs in this process. */
export function runReranking(
  request: RerankingRequest,
  listener: RerankingListener,
  threads?: number,
): Promise<RerankingResult> {
  const global = createGlobalContext(listener.onNote);
  const context = new Context(global);
  return global.runAndDispose(() => context.runAndDispose(() => runWithin(context, request, listener, threads)));
}

async function runWithin(
  context: Context,
  request: RerankingRequest,
  listener: RerankingListener,
  threads: number | undefined,
): Promise<RerankingResult> {
  const settings = await loadRerankingSettings(request, context);
  const { workingDirectory, types = [] } = request;
  const folder = settings.configFile === undefined ? workingDirectory : path.dirname(settings.configFile);
  const search = { workingDirectory, types: [...types, workingDirectory] };
  // All bundles are built into one folder.
  const workers = createWorkerPool(path.join(__dirname, 'worker.js'), threads);
  try {
    return await runReranker(settings, {
      ...listener,
      workers,
      checkpointSeconds: CHECKPOINT_SECONDS,
      constructModel: (text) => constructSavedModel(text, folder, search, context),
    });
  } finally {
    await workers.close();
  }
}
