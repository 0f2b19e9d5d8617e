import { explainOutOfMemory } from '../../base/address-space';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { FlagError } from '../../project/master-config';
import type { JobEvent } from './job';

/** What the trainer sends to its parent: any number of events, then one outcome. After `waiting`, it takes another job. */
export type TrainerMessage<Result = unknown> =
  { type: 'event'; event: JobEvent } | { type: 'waiting'; outcome: Outcome<Result> } | Outcome<Result>;

export type Outcome<Result = unknown> = { type: 'result'; result: Result } | Failure;

/** An exception as plain data, because an error loses its class when it is sent to another process. */
export type Failure =
  | { type: 'badInput'; problems: readonly Problem[] }
  | { type: 'badFlag'; message: string }
  | { type: 'crash'; message: string };

/** The trainer was killed, or threw an unexpected exception. Any stack trace was already sent as `note` events. */
export class TrainerCrash extends Error {}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { type: 'badInput', problems: error.problems };
  const message = explainOutOfMemory(error) ?? (error instanceof Error ? error.message : String(error));
  return { type: error instanceof FlagError ? 'badFlag' : 'crash', message };
}

export function errorOf(failure: Failure): Error {
  if (failure.type === 'badInput') return new InputError(failure.problems);
  return failure.type === 'badFlag' ? new FlagError(failure.message) : new TrainerCrash(failure.message);
}
