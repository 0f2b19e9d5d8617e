import { trainLanguage } from '../../induction/training/train-language';
import type { LoadedSettings } from '../../project/config-file';
import type { RunSummary } from '../../protocol/run';
import { withHosts, type TrainingListener } from '../host/run-host';

/** Trains in this process. The summary's warnings start with the config's own. */
export async function runTraining(
  { settings, recipe, warnings }: LoadedSettings,
  listener: TrainingListener,
  threads?: number,
): Promise<RunSummary> {
  const summary = await withHosts(listener, threads, (hostFor) => trainLanguage(settings, recipe, hostFor(settings)));
  return { ...summary, warnings: [...warnings, ...summary.warnings] };
}
