import path from 'node:path';
import { PendingFiles } from '../../base/files/pending-files';
import type { Problem } from '../../base/problem';
import { planStages } from '../../base/progress';
import { reportNonFiniteScores } from '../../learning/models/finite-scores';
import type { TrainedModel } from '../../learning/models/model';
import { byScorePlusLoss, defaultComparators } from '../../learning/models/perceptron/comparators';
import { LossTally, rankSets } from '../../learning/models/perceptron/devtest';
import type { Comparators } from '../../learning/models/perceptron/parts';
import { PerceptronModel } from '../../learning/models/perceptron/perceptron-model';
import { TrainedPerceptron } from '../../learning/models/perceptron/trained-perceptron';
import type { DevtestResult, RerankingResult } from '../../protocol/reranking';
import { writeRunFolder } from '../../results/runs/folder/run-folder';
import { rerankingRunFormat } from '../../results/runs/records/reranking-record';
import { putInSummingOrder } from '../lists/summing-order';
import { CorpusTally } from '../metrics/corpus-tally';
import { Checkpoints } from './checkpoints';
import { chooseStartingPoint, fitReranker, type Fit } from './fit-reranker';
import { chooseMetric, openLists, type ListData } from './list-data';
import { loadModel, reserveModelFile } from './model-files';
import { ResultsWriter } from './results-writer';
import type { RerankingHost, RerankingRun, RerankingSettings } from './run-settings';
import { corpusWriter, reserveOutputs, type SetWriter } from './set-writers';

/** Trains or loads a model, and reranks the devtest lists. Output files are replaced only if the whole run succeeds. */
export async function runReranker(given: RerankingSettings, host: RerankingHost): Promise<RerankingResult> {
  const settings = { ...given, loss_metric: await chooseMetric(given) };
  const warnings = [...settings.warnings];
  const run: RerankingRun = { settings, host, warn: (warning) => addIfNew(warnings, warning) };
  const files = new PendingFiles(host.onPartialFile);
  const checkpoints = new Checkpoints(run);

  async function rerank(staging?: string): Promise<RerankingResult> {
    const writers = reserveOutputs(settings, files);
    const { trained, devtest, bestEpoch, epochs } = await (settings.training_files.length > 0
      ? train(run, files, checkpoints)
      : load(run));
    const comparators = comparatorsOf(trained, run);
    const results = staging === undefined ? undefined : new ResultsWriter(staging, comparators);
    if (results) writers.push(results);
    const corpus = settings.loss_metric && new CorpusTally(settings.loss_metric);
    if (corpus) writers.push(corpusWriter(corpus));
    if (epochs.length === 0 || writers.length > 0) {
      const measured = await rankAll(trained, devtest, comparators, writers);
      if (epochs.length === 0) epochs.push({ trainingErrors: null, ...measured });
    }
    const result = { bestEpoch, epochs, corpus: corpus?.result(), warnings };
    await results?.writeRecord({ name: path.basename(settings.configFile ?? settings.model_file), ...result }, run);
    return result;
  }

  const { runFolder } = settings;
  const result = await files.complete(() =>
    reportNonFiniteScores(
      settings.configFile ?? settings.model_file,
      runFolder === undefined ? rerank() : writeRunFolder(runFolder, { format: rerankingRunFormat }, rerank),
    ),
  );
  await checkpoints.remove();
  host.onProgress({ stage: 'Done', fraction: 1 });
  return result;
}

type Prepared = Fit & { devtest: ListData };

async function train(run: RerankingRun, files: PendingFiles, checkpoints: Checkpoints): Promise<Prepared> {
  const { settings, host } = run;
  const save = reserveModelFile(settings.model_file, files, settings);
  const start = await chooseStartingPoint(run);
  const reading = settings.streaming ? 0 : 2;
  const stage = planStages(host, {
    'Reading devtest sets': reading,
    'Reading training sets': reading,
    Training: 5,
    Reranking: 1,
  });
  const devtest = await openLists('devtest', run, stage('Reading devtest sets'));
  const prepare =
    start.model instanceof PerceptronModel && !start.model.hasIntegerSteps ? putInSummingOrder : undefined;
  const training = await openLists('training', run, stage('Reading training sets'), prepare);
  const fit = await fitReranker(start, { training, devtest, checkpoints }, run, stage('Training'));
  await save(fit.trained);
  stage('Reranking');
  return { ...fit, devtest };
}

async function load(run: RerankingRun): Promise<Prepared> {
  const { trained } = await loadModel(run.settings.model_file, run);
  const stage = planStages(run.host, { 'Reading devtest sets': 3, Reranking: 1 });
  const devtest = await openLists('devtest', run, stage('Reading devtest sets'));
  stage('Reranking');
  return { trained, devtest, epochs: [], bestEpoch: 0 };
}

function comparatorsOf(model: TrainedModel, { settings, warn }: RerankingRun): Comparators {
  const comparators = model instanceof TrainedPerceptron ? model.parts : defaultComparators;
  if (comparators.scoreComparator === byScorePlusLoss) {
    const message =
      'As in ReFr, DirectLossScoreComparator also ranks the devtest sets by score + loss, which favours bad candidates.';
    warn({ file: settings.configFile ?? settings.model_file, code: 'loss-in-ranking', message });
  }
  return comparators;
}

async function rankAll(
  model: TrainedModel,
  devtest: ListData,
  comparators: Comparators,
  writers: readonly SetWriter[],
): Promise<DevtestResult> {
  const tally = new LossTally();
  try {
    for await (const batch of devtest()) {
      for (const set of rankSets(model, batch, comparators)) {
        tally.add(set);
        for (const writer of writers) writer.write(batch, set);
      }
    }
  } finally {
    for (const writer of writers) writer.close();
  }
  return tally.result();
}

/** Drops duplicates, because streaming produces the same warning in every epoch. */
function addIfNew(warnings: Problem[], warning: Omit<Problem, 'severity'>): void {
  const isNew = !warnings.some(({ code, file }) => code === warning.code && file === warning.file);
  if (isNew) warnings.push({ ...warning, severity: 'warning' });
}
