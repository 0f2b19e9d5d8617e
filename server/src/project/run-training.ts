import path from 'node:path';
import { trainLanguage } from '../core/experiment/train-language';
import { createWorkerPool } from '../core/parallel/worker-pool';
import type { Progress, RunSummary } from '../messages/run';
import type { LoadedSettings } from './config-file';

export interface TrainingListener {
  onProgress: (progress: Progress) => void;
  onLog: (line: string) => void;
}

/** Trains in this process. The summary's warnings start with the config's own. */
export async function runTraining(
  { settings, recipe, warnings }: LoadedSettings,
  listener: TrainingListener,
  threads?: number,
): Promise<RunSummary> {
  // All bundles are built into one folder.
  const workers = createWorkerPool(path.join(__dirname, 'worker.js'), threads);
  try {
    const summary = await trainLanguage(settings, recipe, { workers, ...listener });
    return { ...summary, warnings: [...warnings, ...summary.warnings] };
  } finally {
    await workers.close();
  }
}
