import { checkTrust, TRAINING_NEEDS_TRUST } from '../configs/choose-config';
import { offerToSave } from '../configs/offer-to-save';
import { runExperiment } from '../experiments/commands';
import { startSpec } from '../training/run-spec';
import { startTraining } from '../training/train-language';
import type { TrainingServices } from '../training/trainings';

/**
 * **Rerank: Rerun**. Uses the current text of the config, with the run's original language, flags and output folder.
 */
export async function rerun(services: TrainingServices, runFolder: string): Promise<unknown> {
  if (!checkTrust(TRAINING_NEEDS_TRUST)) return undefined;
  const origin = await services.server.request('rerank/runOrigin', { runFolder });
  if (!(await offerToSave())) return undefined;
  switch (origin.kind) {
    case 'language':
      return startTraining(services, origin.params);
    case 'reranking':
      return startSpec(services, origin.configFile, runFolder);
    case 'experiment':
      return runExperiment(services, origin.request);
  }
}
