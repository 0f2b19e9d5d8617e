import { Presets, SingleBar } from 'cli-progress';
import type { Progress } from '../messages/run';

type Work<Result> = (onProgress: (progress: Progress) => void) => Promise<Result>;

/** Shows the progress of `work` on standard error: a bar on a terminal, and otherwise a line for each stage. */
export function withProgress<Result>(work: Work<Result>): Promise<Result> {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? withBar(work) : withStageLines(work);
}

async function withBar<Result>(work: Work<Result>): Promise<Result> {
  const bar = new SingleBar(
    { format: '{bar} {percentage}% {duration_formatted} {stage}', barsize: 24, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  );
  const stop = (): void => bar.stop();
  process.once('exit', stop);
  bar.start(1, 0, { stage: '' });
  try {
    return await work(({ stage, fraction }) => bar.update(fraction, { stage }));
  } finally {
    process.off('exit', stop);
    stop();
  }
}

function withStageLines<Result>(work: Work<Result>): Promise<Result> {
  let shown: string | undefined;
  return work(({ stage }) => {
    if (stage !== shown) process.stderr.write(`${stage}\n`);
    shown = stage;
  });
}
