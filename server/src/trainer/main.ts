import { formatResults } from '../core/evaluation/results-table';
import { formatEpochs } from '../core/nbest/run/epoch-table';
import type { TrainOutcome } from '../messages/requests';
import type { Progress } from '../messages/run';
import { InputError } from '../problems/input-error';
import { loadTrainSettings } from '../project/config-file';
import { runReranking } from '../project/run-reranking';
import { runTraining } from '../project/run-training';
import { outcomeOfError, type Job, type SummaryOf, type TrainerMessage } from './trainer-message';

// Without the server, nobody is left to read the result or to cancel.
process.on('disconnect', () => process.exit(1));

process.once('message', (job: Job) => {
  void outcomeOf(job).then((outcome) => send({ type: 'outcome', outcome }, () => process.exit(0)));
});

async function outcomeOf(job: Job): Promise<TrainOutcome<SummaryOf<Job>>> {
  try {
    const { summary, table } = await run(job);
    table.trimEnd().split('\n').forEach(log);
    return { status: 'done', runFolder: job.runFolder, summary };
  } catch (error) {
    if (error instanceof Error && !(error instanceof InputError)) error.stack?.split('\n').forEach(log);
    return outcomeOfError(error);
  }
}

async function run(job: Job): Promise<{ summary: SummaryOf<Job>; table: string }> {
  const listener = { onProgress: progressSender(), onLog: log };
  if (job.kind === 'language') {
    const summary = await runTraining(await loadTrainSettings(job), listener);
    return { summary, table: formatResults(summary) };
  }
  const summary = await runReranking(job, {
    ...listener,
    onPartialFile: (file) => send({ type: 'partialFile', file }),
  });
  return { summary, table: formatEpochs(summary) };
}

/** Sends only what a person could see change: a new stage, or another whole percent. */
function progressSender(): (progress: Progress) => void {
  let sent = '';
  return (progress) => {
    const shown = `${progress.stage} ${Math.floor(progress.fraction * 100)}`;
    if (shown !== sent) send({ type: 'progress', progress });
    sent = shown;
  };
}

function log(line: string): void {
  send({ type: 'log', line });
}

function send(message: TrainerMessage, onSent?: () => void): void {
  process.send?.(message, (error: Error | null) => (error ? process.exit(1) : onSent?.()));
}
