import { hashInputs } from '../../base/cache/input-hashes';
import { planStages } from '../../base/progress';
import { induceLexicon } from './induce-lexicon';
import { measureHeldOut } from './measure-held-out';
import { evidenceFilesOf, openLanguage } from './open-language';
import type { RunOutcome, RunStart } from './run-context';

/** The whole job, from corpora or Babel's lists to measured accuracy and a lexicon. */
export async function runFromSignals(start: RunStart): Promise<RunOutcome> {
  const { settings, host } = start;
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

  const { evidence, split, recipe } = await openLanguage(start, begin('Reading the data'));
  const run = { ...start, recipe };
  const [inputs, measurement] = await Promise.all([
    hashInputs(evidenceFilesOf(settings), host.workers),
    measureHeldOut(evidence, split, run, begin),
  ]);
  const lexicon = settings.config.doClassification ? await induceLexicon(evidence, run, begin) : null;
  return { ...measurement, lexicon, inputs };
}
