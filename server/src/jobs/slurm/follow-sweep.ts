import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Problem } from '../../base/problem';
import type { Execution } from '../sweep/run-sweep';
import { isFinished } from '../sweep/sweep-task';
import { hasEnded, readQueue, type QueuedTask } from './slurm-commands';
import { jobNameOf, type SubmittedTask, type SweepSubmitter } from './submit-sweep';

const MAX_POLL_SECONDS = 30;
/** On a shared file system, a file written by another machine may take this long to appear. */
const FILE_DELAY_SECONDS = 70;
/** How long `squeue` may keep failing. Jobs continue to run while the controller restarts. */
const CONTROLLER_TIMEOUT_SECONDS = 600;
const LOG_LINES = 8;

/**
 * Waits until every task has ended, and submits the remaining ones as there is room. A task succeeded if its output
 * exists, so Slurm accounting is not needed.
 */
export async function followSweep(
  submitted: readonly SubmittedTask[],
  submitter: SweepSubmitter,
  execution: Execution,
  signal: AbortSignal,
): Promise<void> {
  const waiting = new Set(submitted);
  const failed = new Set<SubmittedTask>();
  const endedAt = new Map<SubmittedTask, number>();
  const started = Date.now();
  const secondsSince = (time: number): number => (Date.now() - time) / 1000;

  for (let lastResponseAt = started; waiting.size + submitter.remaining > 0;) {
    // Poll less often as time passes, because all users share the controller.
    await delay(1000 * Math.min(MAX_POLL_SECONDS, 0.5 + secondsSince(started) / 20), undefined, { signal });
    const queue = await readQueue(jobNameOf(execution), signal).catch((error: unknown) => {
      if (signal.aborted || secondsSince(lastResponseAt) > CONTROLLER_TIMEOUT_SECONDS) throw error;
      execution.onStatus('Slurm is not responding');
    });
    if (!queue) continue;
    lastResponseAt = Date.now();
    await refreshFolders(waiting);

    for (const each of waiting) {
      const queued = queue.get(each.id);
      if (queued && !hasEnded(queued)) continue;
      endedAt.set(each, endedAt.get(each) ?? Date.now());
      const isBlocked = each.dependency !== undefined && (failed.has(each.dependency) || waiting.has(each.dependency));
      const outputMayBeDelayed =
        (queued?.state ?? 'COMPLETED') === 'COMPLETED' && secondsSince(endedAt.get(each) ?? 0) < FILE_DELAY_SECONDS;
      if (isFinished(each.task)) execution.onEnded(each.task);
      else if (outputMayBeDelayed && !isBlocked) continue;
      else if (!isBlocked) execution.onEnded(each.task, [await describeFailure(each, queued)]);
      if (!isFinished(each.task)) failed.add(each);
      waiting.delete(each);
    }
    const inQueue = describeQueue([...waiting].flatMap(({ id }) => queue.get(id) ?? []));
    for (const each of await submitter.submitMore(failed)) waiting.add(each);
    const { remaining, limit } = submitter;
    const heldBack = remaining > 0 && limit ? `${remaining} to submit (${limit})` : '';
    execution.onStatus([inQueue, heldBack].filter(Boolean).join(', '));
  }
}

/** Listing a folder makes NFS refresh its cache of missing files. */
async function refreshFolders(tasks: Iterable<SubmittedTask>): Promise<void> {
  const folders = new Set([...tasks].map(({ task }) => path.dirname(task.outputs[0].file)));
  await Promise.allSettled([...folders].map((folder) => readdir(folder)));
}

async function describeFailure({ id, log }: SubmittedTask, queued: QueuedTask | undefined): Promise<Problem> {
  const text = await readFile(log, 'utf8').catch(() => '');
  const lines = text.trimEnd().split('\n').slice(-LOG_LINES);
  const ending =
    text.trim() === '' ? 'It wrote no log.' : `Its log ends:${lines.map((line) => `\n    ${line}`).join('')}`;
  const how = queued && queued.state !== 'COMPLETED' ? `as ${queued.state}` : 'without its result';
  return { file: log, severity: 'error', code: 'task-failed', message: `Slurm job ${id} ended ${how}. ${ending}` };
}

/** For example, "2 running, 5 pending (Resources)". */
function describeQueue(tasks: readonly QueuedTask[]): string {
  const pending = tasks.filter(({ state }) => state === 'PENDING');
  const running = tasks.filter((task) => task.state !== 'PENDING' && !hasEnded(task));
  const reasons = new Set(
    pending.map(({ reason }) => reason).filter((reason) => !['None', 'Dependency'].includes(reason)),
  );
  const why = running.length === 0 && reasons.size > 0 ? ` (${[...reasons].join(', ')})` : '';
  return tasks.length === 0 ? '' : `${running.length} running, ${pending.length} pending${why}`;
}
