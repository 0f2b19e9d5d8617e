import path from 'node:path';
import { globalContext } from '../core/authoring/services';
import { hashInput } from '../core/cache/input-hashes';
import { TaskCache } from '../core/cache/task-cache';
import { trainLanguage } from '../core/experiment/train-language';
import { createWorkerPool } from '../core/parallel/worker-pool';
import type { Progress, RunSummary } from '../messages/run';
import { cacheFolderOf } from '../settings/train-settings';
import type { LoadedSettings } from './config-file';

export interface TrainingListener {
  onProgress: (progress: Progress) => void;
  onLog: (line: string) => void;
  /** For what the user's code logs. */
  onNote?: (line: string) => void;
}

/** Trains in this process. The summary's warnings start with the config's own. */
export async function runTraining(
  { settings, recipe, warnings }: LoadedSettings,
  listener: TrainingListener,
  threads?: number,
): Promise<RunSummary> {
  // All bundles are built into one folder.
  const script = path.join(__dirname, 'worker.js');
  const pool = createWorkerPool(script, threads);
  const workers = new TaskCache(pool, cacheFolderOf(settings), await hashInput(script));
  const context = globalContext(listener.onNote);
  try {
    const summary = await context.during(() => trainLanguage(settings, recipe, { workers, context, ...listener }));
    if (workers.reused > 0)
      listener.onLog(`From the cache: ${workers.reused} of ${workers.reused + workers.computed} counts and searches.`);
    return { ...summary, warnings: [...warnings, ...summary.warnings] };
  } finally {
    await Promise.all([pool.close(), workers.close()]);
  }
}
