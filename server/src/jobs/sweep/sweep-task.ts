import { existsSync } from 'node:fs';
import { encodeColumns, readColumnFile } from '../../base/files/column-file';
import { writeAtomically } from '../../base/files/write-atomically';
import type { Problem } from '../../base/problem';
import { countSteps } from '../../base/progress';
import {
  fit,
  prepareExperimentData,
  rankWords,
  type ExperimentRows,
} from '../../induction/experiments/experiment-data';
import type { Trial } from '../../induction/experiments/sweep-settings';
import { openLanguage, startLanguage } from '../../induction/training/open-language';
import { plainModel, type Recipe } from '../../induction/training/recipe';
import type { LanguageStart } from '../../induction/training/run-context';
import { loadTrainingPlan, type TrainRequest } from '../../project/config-file';
import type { SweepSetting } from '../../protocol/experiments';
import { withHosts, type HostFor, type TrainingListener } from '../host/run-host';

const rowsFormat = { name: 'sweep rows', version: 1 };
const trialFormat = { name: 'sweep trial', version: 1 };

/**
 * Plain data, so any process with access to the same files can run it. Outputs are written atomically, so a task is
 * finished when all its outputs exist.
 */
export type SweepTask = SignalsTask | ModelTask;

/** Writes a language's rows for each spec, from signals that are computed once. */
export interface SignalsTask extends TrainRequest {
  step: 'signals';
  name: string;
  outputs: { spec: string | null; file: string }[];
}

/** Trains one setting on those rows, and writes the ranks. */
export interface ModelTask extends TrainRequest {
  step: 'model';
  name: string;
  setting: SweepSetting;
  rowsFile: string;
  outputs: [{ file: string }];
}

interface StoredRows {
  rows: ExperimentRows;
  warnings: Problem[];
}

export function isFinished({ outputs }: SweepTask): boolean {
  return outputs.every(({ file }) => existsSync(file));
}

export function runSweepTask(task: SweepTask, listener: TrainingListener, threads?: number): Promise<void> {
  return withHosts(listener, threads, (hostFor) =>
    (task.step === 'signals' ? writeRows : writeTrial)(task as never, hostFor, listener),
  );
}

export function readTrial({ outputs: [{ file }] }: ModelTask): Promise<Trial> {
  return readColumnFile(file, trialFormat);
}

export function readRows(file: string): Promise<StoredRows> {
  return readColumnFile(file, rowsFormat);
}

async function writeRows(task: SignalsTask, hostFor: HostFor, listener: TrainingListener): Promise<void> {
  const nextStep = countSteps(listener, task.outputs.length);
  for (const { spec, file } of task.outputs.filter(({ file }) => !existsSync(file))) {
    const plan = await loadTrainingPlan({ ...task, spec: spec ?? undefined });
    const start = await startLanguage(plan, hostFor(plan.settings));
    const { rows } = await start.context.runAndDispose(() =>
      prepareExperimentData(start, nextStep('Computing signals')),
    );
    await writeAtomically(file, encodeColumns(rowsFormat, { rows, warnings: start.warnings } satisfies StoredRows));
  }
}

async function writeTrial(task: ModelTask, hostFor: HostFor, listener: TrainingListener): Promise<void> {
  const { spec, grid } = task.setting;
  const plan = await loadTrainingPlan({ ...task, spec: spec ?? undefined });
  const { settings } = plan;
  const { rows, warnings } = await readRows(task.rowsFile);
  const started = await startLanguage(plan, hostFor(settings));
  const warn: LanguageStart['warn'] = (code, message) =>
    void warnings.push({ file: settings.configFile, severity: 'warning', code, message: `${task.name}: ${message}` });
  const start = { ...started, warn };

  const trial = await start.context.runAndDispose(async (): Promise<Trial> => {
    const ownRecipe = async (): Promise<Recipe> =>
      plan.recipe.needsData ? (await openLanguage(started, () => {})).recipe : start.parts.recipe();
    const model = grid ? plainModel({ ...settings, ...grid }) : (await ownRecipe()).model;
    const trained = await fit(start, model, rows.training, countSteps(listener, 1)('Learning'));
    const [test, blind] = [await rankWords(start, trained, rows.test), await rankWords(start, trained, rows.blind)];
    return { test: Float32Array.from(test), blind: Float32Array.from(blind), warnings };
  });
  await writeAtomically(task.outputs[0].file, encodeColumns(trialFormat, trial));
}
