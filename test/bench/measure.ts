import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** The shortest of several runs, in seconds: other work on the machine only ever adds time. */
export async function bestOf(runs: number, work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, (performance.now() - start) / 1000);
  }
  return best;
}

/**
 * Prints our time as a multiple of a reference time from the same run. A missed target is reported but is not an error.
 */
export function reportRatio(what: string, ours: number, reference: { name: string; seconds: number }, atMost: number) {
  const ratio = ours / reference.seconds;
  const times = `${duration(ours)}; ${reference.name} ${duration(reference.seconds)}`;
  console.log(`${what}: ${times}; ratio ${ratio.toFixed(2)} ${verdict(ratio, atMost)}`);
}

export function reportFigure(what: string, value: number, unit: string, atMost?: number) {
  console.log(`${what}: ${Number(value.toPrecision(4))} ${unit} ${atMost === undefined ? '' : verdict(value, atMost)}`);
}

/** A folder that is removed when the benchmark ends. */
export function temporaryFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const verdict = (value: number, atMost: number) => `(target ${atMost}: ${value <= atMost ? 'met' : 'MISSED'})`;
const duration = (seconds: number) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`;
