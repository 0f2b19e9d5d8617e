import os from 'node:os';
import { explainOutOfMemory } from '../../base/address-space';
import { InputError } from '../../base/input-error';
import { disposeOpenContexts } from '../../factory/injection/context';
import { debugUserCode, placeInUserCode, unloadUserCode } from '../../factory/injection/user-code';
import { type Job, type JobEvent, runJob } from './job';
import { GRACE_SECONDS, PARENT_PIPE_FD } from './parent-pipe';
import { startWatchdog } from './start-watchdog';
import { failureOf, type Outcome, type TrainerMessage } from './trainer-message';

const exit = process.exit.bind(process);
let isStopping = false;
let sentProgress = '';

// Throw instead of exiting, so that the error names the line in the user's file and the dispose hooks run.
process.exit = (code) => {
  throw new Error(`process.exit(${code ?? ''}) was called. To stop a run, throw an error.`);
};
process.on('uncaughtException', fail);
// Ignore write errors: the parent may exit before our cleanup is done.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// Ctrl-C reaches the whole process group.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => void stop(128 + os.constants.signals[signal]));
}
const watchdog = startWatchdog({ pipe: PARENT_PIPE_FD, graceSeconds: GRACE_SECONDS });
watchdog.on('message', () => void stop(1));

process.on('message', (job: Job) => {
  const running = prepareDebugging(job)
    .then(() => runJob(job, report))
    .then((result): Outcome => ({ type: 'result', result }));
  if (job.keepsProcess) running.catch(asBadInput).then(answerAndWait, fail);
  else running.then((outcome) => stop(0, outcome), fail);
});

/** The inspector opens as late as it can, because compiling and reading the data are slower under a debugger. */
async function prepareDebugging({ waitsForDebugger }: Job): Promise<void> {
  if (!waitsForDebugger) return;
  const inspector = await import('node:inspector');
  debugUserCode(() => inspector.url() ?? inspector.open(0, '127.0.0.1', true));
}

function asBadInput(error: unknown): Outcome {
  if (error instanceof InputError) return failureOf(error);
  throw error;
}

async function answerAndWait(outcome: Outcome): Promise<void> {
  if (isStopping) return;
  unloadUserCode();
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  await send({ type: 'waiting', outcome });
}

function report(event: JobEvent): void {
  if (event.type !== 'progress') return void send({ type: 'event', event });
  // Stop the job, because the dispose hooks are releasing the objects that it uses.
  if (isStopping) throw new Error('The trainer is stopping.');
  // Send only visible changes: a new stage, or a new whole percentage.
  const shown = `${event.progress.stage} ${Math.floor(event.progress.fraction * 100)}`;
  if (shown !== sentProgress) void send({ type: 'event', event });
  sentProgress = shown;
}

function fail(error: unknown): void {
  if (isStopping) return;
  const place = error instanceof InputError ? undefined : placeInUserCode(error);
  const failure = failureOf(place ? InputError.at(place, 'authored-error', `Uncaught ${String(error)}`) : error);
  if (failure.type === 'crash' && error instanceof Error && !('syscall' in error) && !explainOutOfMemory(error))
    console.error(error.stack);
  void stop(1, failure);
}

async function stop(status: number, outcome?: Outcome): Promise<void> {
  if (isStopping) return;
  isStopping = true;
  watchdog.postMessage('stopping');
  await disposeOpenContexts();
  await Promise.all([outcome && send(outcome), flush(process.stdout), flush(process.stderr)]);
  exit(status);
}

/** Resolves even if the parent has disconnected. */
function send(message: TrainerMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

function flush(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}
