import readline from 'node:readline';
import { Presets, SingleBar } from 'cli-progress';
import type { Progress } from '../../protocol/run';

export interface Display {
  showProgress: (progress: Progress) => void;
  /** Prints a permanent line above the progress bar. */
  print: (line: string) => void;
}

type Work<Result> = (display: Display) => Promise<Result>;

/** Shows the progress of `work` on standard error: a bar on a terminal, and otherwise a line for each stage. */
export function withProgress<Result>(work: Work<Result>): Promise<Result> {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? withBar(work) : withStageLines(work);
}

const SAVE_CURSOR = '\x1B7';

async function withBar<Result>(work: Work<Result>): Promise<Result> {
  const format = '{bar} {percentage}% {duration_formatted} {stage}';
  const bar = new SingleBar(
    { format, barsize: 24, clearOnComplete: true, linewrap: true, forceRedraw: true },
    Presets.shades_classic,
  );
  const stop = (): void => bar.stop();
  process.once('exit', stop);
  bar.start(1, 0, { stage: '' });
  try {
    return await work({
      showProgress: ({ stage, fraction }) => bar.update(fraction, { stage }),
      print(line) {
        readline.cursorTo(process.stderr, 0);
        readline.clearLine(process.stderr, 0);
        // When it stops, the bar clears the line where the cursor was saved.
        process.stderr.write(`${line}\n${SAVE_CURSOR}`);
      },
    });
  } finally {
    process.off('exit', stop);
    stop();
  }
}

function withStageLines<Result>(work: Work<Result>): Promise<Result> {
  let shown: string | undefined;
  const print = (line: string): void => void process.stderr.write(`${line}\n`);
  return work({
    print,
    showProgress({ stage }) {
      if (stage !== shown) print(stage);
      shown = stage;
    },
  });
}
