import { Emitter } from 'vscode-languageserver';
import { statSync } from 'node:fs';
import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { getOrCompute } from '../../base/collections/memoize';
import { isWithin } from '../../base/files/walk';
import { createWorkerPool, type WorkerPool } from '../../base/threads/worker-pool';
import { type InputRequest, quickLookTask } from '../../inputs/inspect/inspect';
import type { InputSummary } from '../../protocol/input-summary';

const MAX_SUMMARIES = 200;

interface Look {
  readonly paths: readonly string[];
  summary?: InputSummary;
}

/** Looks at the files that configs name, on another thread, so that typing never waits for a large file. */
export class QuickLooks {
  private readonly looks = new LRUCache<string, Look>({ max: MAX_SUMMARIES });
  private readonly pending = new Set<Promise<unknown>>();
  private readonly changed = new Emitter<readonly string[]>();
  /** Fires with the paths of each look that finishes, or is out of date. */
  readonly onDidChange = this.changed.event;
  private workers: WorkerPool | undefined;
  private misses = 0;

  /** The summary, if it is ready. Otherwise starts the look. */
  lookAt(request: InputRequest): InputSummary | undefined {
    const paths = [...request.paths, ...(request.texts ?? [])];
    const { summary } = getOrCompute(this.looks, JSON.stringify([request, paths.map(stampOf)]), () =>
      this.start(request, paths),
    );
    if (!summary) this.misses++;
    return summary;
  }

  /** Calls `answer`, and calls it again later if it needed a look that had not finished. */
  async whenReady<Answer>(answer: () => Answer): Promise<Answer> {
    const before = this.misses;
    const first = answer();
    if (this.misses === before) return first;
    await Promise.allSettled(this.pending);
    return answer();
  }

  /** Forgets the looks at any folder that holds this file. A folder's own time does not show such a change. */
  forgetFoldersOf(file: string): void {
    for (const [key, { paths }] of [...this.looks]) {
      if (!paths.some((folder) => folder !== file && isWithin(file, folder))) continue;
      this.looks.delete(key);
      this.changed.fire(paths);
    }
  }

  private start(request: InputRequest, paths: readonly string[]): Look {
    const look: Look = { paths };
    // All bundles are built into one folder.
    this.workers ??= createWorkerPool(path.join(__dirname, 'worker.js'), 2);
    const running = this.workers.run(quickLookTask, request).then((summary) => {
      look.summary = summary;
      this.changed.fire(paths);
    });
    this.pending.add(running);
    void running.finally(() => this.pending.delete(running));
    return look;
  }
}

function stampOf(file: string): string {
  try {
    // A file that was moved away during its look and then moved back differs only in `ctimeMs`.
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return '';
  }
}
