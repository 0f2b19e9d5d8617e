import path from 'node:path';
import { contentHash } from '../../base/cache/content-hash';
import { hashInput } from '../../base/cache/input-hashes';
import { memoize } from '../../base/collections/memoize';
import type { Problem } from '../../base/problem';
import { settingsOf } from '../../induction/experiments/sweep-settings';
import { evidenceFilesOf } from '../../induction/training/open-language';
import { loadTrainingPlan, type TrainRequest } from '../../project/config-file';
import { trainRequestsOf, type ExperimentJob } from '../../project/experiment-job';
import type { SweepSetting } from '../../protocol/experiments';
import { describeSetting } from '../../protocol/sweep-setting';
import type { ModelTask, SignalsTask } from './sweep-task';

export type SweepJob = Extract<ExperimentJob, { experiment: 'sweep' }>;

/** One language's tasks. Each model task depends only on the signals task. */
export interface LanguageTasks {
  signals: SignalsTask;
  models: ModelTask[];
}

export interface SweepPlan {
  /** Holds feature rows and logs. The same sweep always gets the same folder. */
  workFolder: string;
  settings: SweepSetting[];
  languages: LanguageTasks[];
  warnings: Problem[];
}

/**
 * Checks every config and spec before any task runs. Each output file is named by a hash of everything that affects it,
 * so a later sweep reuses exactly the outputs that are still valid.
 */
export async function planSweep(job: SweepJob): Promise<SweepPlan> {
  const settings = settingsOf(job.grid);
  const specs = [...new Set(settings.map(({ spec }) => spec))];
  const requests = trainRequestsOf(job);
  const root = path.join(job.subdirectory, '.rerank-cache', '.sweeps');
  const workFolder = path.join(root, contentHash([requests, settings]).slice(0, 16));
  const hashOf = memoize(hashInput);
  const warnings: Problem[] = [];

  async function keyOf(request: TrainRequest): Promise<string> {
    const plan = await loadTrainingPlan(request);
    warnings.push(...plan.warnings);
    const { config } = plan.settings;
    const files = [
      path.join(__dirname, 'trainer.js'),
      ...(config.dictfile === undefined ? [] : [config.dictfile]),
      ...plan.recipe.sources,
      ...plan.recipe.namedFiles(),
      ...evidenceFilesOf(plan.settings),
    ];
    const hashes = [];
    for (const file of files) hashes.push(await hashOf(file));
    return contentHash([plan.settings, hashes]);
  }

  const languages: LanguageTasks[] = [];
  for (const request of requests) {
    const keys: string[] = [];
    for (const spec of specs) keys.push(await keyOf({ ...request, spec: spec ?? undefined }));
    const outputs = specs.map((spec, index) => ({ spec, file: path.join(workFolder, `${keys[index]}.rows`) }));
    const models = settings.map((setting): ModelTask => {
      const index = specs.indexOf(setting.spec);
      const file = path.join(root, 'trials', contentHash([keys[index], setting.grid]));
      const name = `${request.language}, ${describeSetting(setting)}`;
      return { ...request, step: 'model', name, setting, rowsFile: outputs[index].file, outputs: [{ file }] };
    });
    languages.push({ signals: { ...request, step: 'signals', name: `${request.language}, signals`, outputs }, models });
  }
  return { workFolder, settings, languages, warnings };
}
