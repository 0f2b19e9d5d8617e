import { trainLanguage } from '../core/experiment/train-language';
import type { RunSummary } from '../messages/run';
import type { LoadedSettings } from './config-file';
import { withHosts, type TrainingListener } from './run-host';

/** Trains in this process. The summary's warnings start with the config's own. */
export async function runTraining(
  { settings, recipe, warnings }: LoadedSettings,
  listener: TrainingListener,
  threads?: number,
): Promise<RunSummary> {
  const summary = await withHosts(listener, threads, (hostFor) => trainLanguage(settings, recipe, hostFor(settings)));
  return { ...summary, warnings: [...warnings, ...summary.warnings] };
}
