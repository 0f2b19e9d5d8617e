import path from 'node:path';
import { hashInput } from '../../base/cache/input-hashes';
import { TaskCache } from '../../base/cache/task-cache';
import { createWorkerPool } from '../../base/threads/worker-pool';
import { createGlobalContext } from '../../induction/authoring/services';
import type { RunHost } from '../../induction/training/run-context';
import type { Progress } from '../../protocol/run';
import { cacheFolderOf, type TrainSettings } from '../../settings/train-settings';

export interface TrainingListener {
  onProgress: (progress: Progress) => void;
  onLog: (line: string) => void;
  /** Receives the lines that user code logs. */
  onNote?: (line: string) => void;
}

export type HostFor = (settings: TrainSettings) => RunHost;

/** Provides `work` with a thread pool, a global context and a cache per language, and closes them when it ends. */
export async function withHosts<Result>(
  listener: TrainingListener,
  threads: number | undefined,
  work: (hostFor: HostFor) => Promise<Result>,
): Promise<Result> {
  const codeVersion = await readCodeVersion();
  // All bundles are built into one folder.
  const pool = createWorkerPool(path.join(__dirname, 'worker.js'), threads);
  const context = createGlobalContext(listener.onNote);
  const caches = new Map<string, TaskCache>();
  const hostFor: HostFor = (settings) => {
    const folder = cacheFolderOf(settings);
    const workers = caches.get(folder) ?? new TaskCache(pool, folder, codeVersion);
    caches.set(folder, workers);
    return { ...listener, workers, context };
  };
  try {
    const result = await context.runAndDispose(() => work(hostFor));
    for (const { reused, computed } of caches.values()) {
      if (reused > 0) listener.onLog(`From the cache: ${reused} of ${reused + computed} counts and searches.`);
    }
    return result;
  } finally {
    await Promise.all([pool, ...caches.values()].map((each) => each.close()));
  }
}

/** The trainer's bundle holds all code whose results are cached, so every front can use the same cache. */
export function readCodeVersion(): Promise<string> {
  return hashInput(path.join(__dirname, 'trainer.js'));
}
