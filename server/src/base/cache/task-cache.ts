import { mkdir, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { encodeColumns, readColumnFile } from '../files/column-file';
import { writeAtomically } from '../files/write-atomically';
import type { OnProgress } from '../progress';
import type { Task, Workers } from '../threads/task';
import { contentHash } from './content-hash';

const format = { name: 'cache', version: 1 };

/** The cache's size limit, as a multiple of what the latest run used. It leaves room to try a few settings in turn. */
const RUNS_KEPT = 4;

/**
 * Wraps `Workers` to cache the output of each task that has `cacheKeyOf`. An entry's file name is a hash of the code
 * and the input, so entries cannot be stale. If an entry is unreadable or fails its checksum, the task runs again.
 */
export class TaskCache implements Workers {
  readonly threads: number;
  reused = 0;
  computed = 0;
  private readonly used = new Set<string>();
  private readonly writes: Promise<unknown>[] = [];

  /** `codeVersion` must change whenever the code of any cached work does. */
  constructor(
    private readonly workers: Workers,
    private readonly folder: string,
    private readonly codeVersion: string,
  ) {
    this.threads = workers.threads;
  }

  run<Input, Output>(task: Task<Input, Output>, input: Input, onProgress?: OnProgress): Promise<Output> {
    const compute = (): Promise<Output> => this.workers.run(task, input, onProgress);
    return task.cacheKeyOf ? this.remember([task.name, task.cacheKeyOf(input)], compute) : compute();
  }

  async remember<Output>(inputs: unknown, compute: () => Promise<Output>): Promise<Output> {
    const key = contentHash([this.codeVersion, inputs]);
    const file = path.join(this.folder, key);
    this.used.add(key);
    const stored = await readColumnFile<{ key: string; output: Output }>(file, format).catch(() => undefined);
    if (stored?.key === key) {
      this.reused++;
      this.inBackground(utimes(file, new Date(), new Date()));
      return stored.output;
    }
    const output = await compute();
    this.computed++;
    this.inBackground(this.store(file, encodeColumns(format, { key, output })));
    return output;
  }

  /** Waits for pending writes. */
  async flush(): Promise<void> {
    await Promise.all(this.writes.splice(0));
  }

  /** Waits for pending writes, and removes the least recently used entries. */
  async close(): Promise<void> {
    await this.flush();
    if (this.used.size > 0) await this.trim().catch(() => undefined);
  }

  private inBackground(work: Promise<void>): void {
    this.writes.push(work.catch(() => undefined));
  }

  private async store(file: string, bytes: Buffer): Promise<void> {
    if (await mkdir(this.folder, { recursive: true })) await writeFile(path.join(this.folder, '.gitignore'), '*\n');
    await writeAtomically(file, bytes);
  }

  private async trim(): Promise<void> {
    const names = (await readdir(this.folder)).filter((name) => /^\.?[0-9a-f]{64}/.test(name));
    const entries = await Promise.all(
      names.map(async (name) => ({ name, ...(await stat(path.join(this.folder, name))) })),
    );
    const usedBytes = entries.reduce((sum, { name, size }) => sum + (this.used.has(name) ? size : 0), 0);
    let room = (RUNS_KEPT - 1) * usedBytes;
    for (const { name, size } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      if (!this.used.has(name) && (room -= size) < 0) await rm(path.join(this.folder, name), { force: true });
    }
  }
}
