import path from 'node:path';
import type { Problem } from '../../base/problem';
import { forkTrainer } from '../../jobs/process/fork-trainer';
import type { JobEvent } from '../../jobs/process/job';
import { resolveConfigFile } from '../../project/config-file';
import type { Progress, SplitResult } from '../../protocol/run';
import { runFolderOf } from '../../settings/train-settings';
import { requireCount, requireText } from './arguments';

export interface TrainOptions {
  /** The config file. */
  config: string;
  /** The foreign language, which `$LANG$` stands for. */
  language: string;
  /** The run is written to `<output>/<language>`. */
  output: string;
  /** An InFact file with the features and the model, in place of the config's. */
  spec?: string;
  /** Additional folders to search for `*.factory.ts` files. */
  typeFolders?: readonly string[];
  /** The number of worker threads. It does not affect the results. The default is one per core, up to 8. */
  threads?: number;
  /** The base for relative paths. The default is the process's working directory. */
  workingDirectory?: string;
  /** Stops the training, and leaves any earlier run as it was. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Receives each line of the training log, and each line that your `*.factory.ts` files print. */
  onLog?: (line: string) => void;
}

export interface TrainResult {
  /** The run folder's absolute path. Pass it to `lookup` or `openLexicon`. */
  folder: string;
  language: string;
  test: SplitResult;
  blind: SplitResult;
  /** Problems that did not stop the run, such as skipped input. */
  warnings: Problem[];
}

/**
 * Trains a language in a child process, measures the model on held-out words, and stores its lexicon. Rejects with an
 * `InputError` for bad input, with the reason of `signal`, or with what a callback threw. By then the process has ended.
 */
export async function train(options: TrainOptions): Promise<TrainResult> {
  const { config, language, output, spec, typeFolders, threads, signal, onProgress, onLog } = options;
  requireText({ config, language, output });
  requireCount({ threads });
  const workingDirectory = path.resolve(options.workingDirectory ?? '');
  const request = { configFile: config, language, subdirectory: output, spec, types: typeFolders, workingDirectory };
  const resolved = await resolveConfigFile(request);

  const callbackFailure = new AbortController();
  const stop = signal ? AbortSignal.any([signal, callbackFailure.signal]) : callbackFailure.signal;
  function report(event: JobEvent): void {
    if (stop.aborted) return;
    try {
      if (event.type === 'progress') onProgress?.(event.progress);
      else if (event.type === 'log' || event.type === 'note') onLog?.(event.line);
    } catch (error) {
      // Rethrowing here would be an uncaught exception in the caller's process.
      callbackFailure.abort(error);
    }
  }

  const { test, blind, warnings } = await forkTrainer({ kind: 'language', request: resolved, threads }, report, stop);
  callbackFailure.signal.throwIfAborted();
  return { folder: runFolderOf(resolved.settings), language, test, blind, warnings };
}
