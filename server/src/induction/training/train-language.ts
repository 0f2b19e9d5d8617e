import { readdirSync } from 'node:fs';
import path from 'node:path';
import { InputHashes } from '../../base/cache/input-hashes';
import { flushFile } from '../../base/files/flush';
import { planStages } from '../../base/progress';
import type { RunSummary } from '../../protocol/run';
import type { RunRecord } from '../../results/runs/records/run-record';
import type { TrainSettings } from '../../settings/train-settings';
import type { Evidence } from '../signals/evidence';
import { BestRows } from './best-rows';
import { induceLexicon, type LexiconInputs, learnLexiconModel, prepareLexiconRows } from './induce-lexicon';
import { measureHeldOut, type Measurement } from './measure-held-out';
import { evidenceFilesOf, openLanguage } from './open-language';
import { planSharing } from './plan-sharing';
import { withAccepted, withoutRejected } from './reviewed-words';
import type { DataFiles, RunContext, RunHost, RunOutcome, RunStart } from './run-context';
import { seedDictionary } from './split';
import type { TrainingPlan } from './training-plan';
import { type RunWork, writeLanguageRun } from './write-language-run';

/** Trains and measures one language, and writes its run folder. Throws an `InputError` for bad input. */
export function trainLanguage(plan: TrainingPlan, host: RunHost): Promise<RunSummary> {
  const hashes = new InputHashes(host.workers);
  // The threads are idle while the dictionary is read. A file that cannot be read is reported later, by its reader.
  if (plan.settings.input === 'lists' && host.workers.threads > 1)
    hashes.byPath(evidenceFilesOf(plan.settings)).catch(() => undefined);
  const work: RunWork = async (start, earlier) => {
    const outcome = await runFromSignals(start);
    return { ...outcome, ...dataFilesAfter(start.settings, outcome.featureNames, earlier) };
  };
  return writeLanguageRun(plan, host, work, hashes);
}

/** Computes signals from text or Babel's lists, trains and evaluates a model, and induces the lexicon. */
export async function runFromSignals(start: RunStart): Promise<RunOutcome & Pick<Measurement, 'featureNames'>> {
  const { settings, host, hashes } = start;
  const begin = planStages(host, {
    'Reading the data': 8,
    'Computing signals': 25,
    'Scoring the training words': 3,
    Learning: 12,
    Measuring: 5,
    'Computing signals from the whole dictionary': 20,
    'Scoring the whole dictionary': 4,
    'Learning again': 13,
    'Ranking every word': 10,
  });
  const unreviewed = start.dictionary.with(start.phrases);
  const { evidence, split, recipe } = await openLanguage(start, begin('Reading the data'));
  const seed = seedDictionary(start.dictionary, split, evidence);
  const run = { ...start, recipe, sharing: planSharing(seed, split, start.review) };
  const lexiconRun = {
    ...run,
    dictionary: withoutRejected(withAccepted(run.dictionary, run.review, evidence), run.review),
  };
  const shared = sharesRows(evidence, run) ? prepareSharedRows(evidence, lexiconRun) : undefined;
  const measuring = measureHeldOut(
    evidence,
    { ...split, seed },
    run,
    begin,
    shared && ((rows) => shared.bestRows.add(rows)),
  );
  // Measuring leaves threads idle, so they prepare the lexicon meanwhile. Users' code may not expect two runs at once.
  const preparesEarly =
    evidence.corpora.length > 0 && settings.config.doClassification && settings.config.spec === undefined;
  const prepared = preparesEarly ? prepareLexiconRows(evidence, lexiconRun, () => undefined) : undefined;
  prepared?.catch(() => undefined);
  const [inputs, measurement] = await Promise.all([hashes.byPath(evidenceFilesOf(settings)), measuring]);
  // The `.data` files are large. Flushing them while the lexicon is made shortens the wait at the end of the run.
  const flushing = flushDataFiles(start.staging);
  flushing.catch(() => undefined);
  const { lexicon, coverage } = settings.config.doClassification
    ? await induceLexicon(evidence, lexiconRun, { ...measurement, prepared, ...shared, unreviewed }, begin)
    : { lexicon: null };
  await flushing;
  const parallelText = lexicon && evidence.parallel ? { segments: evidence.parallel.segments.length } : undefined;
  return { ...measurement, lexicon, coverage, parallelText, inputs };
}

/**
 * Whether the rows for measuring serve the lexicon too: the paper's features of Babel's lists ignore the dictionary. A
 * network is left out, because it learns for too long to do so without showing progress.
 */
function sharesRows({ corpora, vectors }: Evidence, { settings: { config, nn }, review }: RunContext): boolean {
  const hasPaperFeatures = corpora.length === 0 && !vectors && config.spec === undefined;
  return hasPaperFeatures && config.doClassification && !nn && review.decisions.length === 0;
}

function prepareSharedRows(
  evidence: Evidence,
  run: RunContext,
): Required<Pick<LexiconInputs, 'prepared' | 'bestRows'>> {
  const prepared = prepareLexiconRows(evidence, run, () => undefined);
  prepared.catch(() => undefined);
  const bestRows = new BestRows(async () => learnLexiconModel(evidence, run, await prepared, () => () => undefined));
  return { prepared, bestRows };
}

/** Flushes one at a time, because each takes one of the few threads that all file operations share. */
async function flushDataFiles(staging: string): Promise<void> {
  for (const name of readdirSync(staging))
    if (/\.data(\.index)?$/.test(name)) await flushFile(path.join(staging, name));
}

/** Without `writeData`, any `.data` files in the run folder are left from an earlier run. */
function dataFilesAfter({ config }: TrainSettings, featureNames: readonly string[], earlier?: RunRecord): DataFiles {
  if (config.writeData) return { dataFeatures: featureNames, dataIsOlder: false };
  return { dataFeatures: earlier?.dataFeatures, dataIsOlder: true };
}
