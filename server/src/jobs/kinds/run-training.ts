import { runDataMode, usesDataMode } from '../../induction/training/data-modes';
import type { RunHost } from '../../induction/training/run-context';
import { trainLanguage } from '../../induction/training/train-language';
import type { TrainingPlan } from '../../induction/training/training-plan';
import type { RunSummary } from '../../protocol/run';
import { type TrainingListener, withHosts } from '../host/run-host';

/** Trains in this process. The summary's warnings start with those about the config. */
export async function runTraining(
  plan: TrainingPlan,
  listener: TrainingListener,
  threads?: number,
): Promise<RunSummary> {
  const summary = await withHosts(listener, threads, (hostFor) => runPlan(plan, hostFor(plan.settings)));
  return { ...summary, warnings: [...plan.warnings, ...summary.warnings] };
}

export function runPlan(plan: TrainingPlan, host: RunHost): Promise<RunSummary> {
  return usesDataMode(plan.settings) ? runDataMode(plan, host) : trainLanguage(plan, host);
}
