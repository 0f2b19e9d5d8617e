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

/** Prints our time as a multiple of a reference's from the same run. A missed target is reported, and fails nothing. */
export function reportRatio(what: string, ours: number, reference: { name: string; seconds: number }, atMost: number) {
  const ratio = ours / reference.seconds;
  const times = `${duration(ours)}; ${reference.name} ${duration(reference.seconds)}`;
  console.log(`${what}: ${times}; ratio ${ratio.toFixed(2)} ${verdict(ratio, atMost)}`);
}

export function reportFigure(what: string, value: number, unit: string, atMost?: number) {
  console.log(`${what}: ${Number(value.toPrecision(3))} ${unit} ${atMost === undefined ? '' : verdict(value, atMost)}`);
}

const verdict = (value: number, atMost: number) => `(target ${atMost}: ${value <= atMost ? 'met' : 'MISSED'})`;
const duration = (seconds: number) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`;
