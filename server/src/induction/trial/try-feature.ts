import { topIndices } from '../../base/collections/ordering';
import { toSevenDigits } from '../../base/files/decimal';
import { InputError } from '../../base/input-error';
import type { Place, Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { correctRanks, scoresOf } from '../../learning/evaluation/metrics';
import { differencesOf } from '../../learning/evaluation/statistics';
import { verdictOf } from '../../protocol/comparison-wording';
import type { Difference } from '../../protocol/statistics';
import type { FeatureTrial, FeatureValues, TrialRank, TrialVerdict, TrialWord } from '../../protocol/trial';
import type { Feature, FeatureContext, PreparedFeature } from '../features/feature';
import { featureContext } from '../training/run-context';
import { crossValidate } from './cross-validate';
import { diagnose, type Finding, isConstant } from './diagnose';
import { histogramOf } from './histogram';
import { type ScoredPairs, scorePairs } from './score-pairs';
import type { StoredPairs, TrialData } from './trial-data';

const LISTED_WORDS = 20;

export interface TriedFeature {
  /** As a spec writes it. */
  readonly spec: string;
  /** Where its type is declared. */
  readonly place: Place;
  /** The feature's dependencies come from `context`. */
  construct(context: FeatureContext): Promise<Feature>;
}

/**
 * Estimates what a feature would add to a run. The run's scores of its training words are too good, because it has
 * learned them. So the small model is fitted to the test words, each of which is judged by a fit that left it out.
 */
export async function tryFeature(tried: TriedFeature, data: TrialData): Promise<FeatureTrial> {
  const started = performance.now();
  const { feature, findings } = await prepare(tried, data);
  const test = await scorePairs(feature, data.test, data);
  const training = data.training && (await scorePairs(feature, data.training, data));
  const time = {
    pairs: test.loss.length + (training?.loss.length ?? 0),
    seconds: (performance.now() - started) / 1000,
  };

  const { names } = feature;
  const varying = test.columns.filter((column) => !isConstant(column));

  const combined =
    varying.length > 0 || test.isProposed.includes(1)
      ? await crossValidate({ ...test, columns: [test.scores, test.isProposed, ...varying] })
      : test.scores;
  const noScores = new Float32Array(test.loss.length);
  const alone = varying.length > 0 ? await crossValidate({ ...test, columns: varying }) : noScores;

  const [before, after] = [correctRanks(data.test, data.test.scores), correctRanks(test, combined)];
  const difference = differencesOf(before, after).mrr;
  const { value: mrr, ...uncertainty } = difference;
  const changes = changedWords(data, [data.test.scores, combined], test);
  findings.push(...diagnose({ names, test, training }, data.storedColumns));
  return {
    feature: tried.spec,
    language: data.start.settings.language,
    runFolder: data.runFolder,
    verdict: decide(difference, findings, combined === test.scores),
    words: before.length,
    run: { mrr: scoresOf(before).mrr },
    alone: { mrr: scoresOf(correctRanks(test, alone)).mrr, chance: scoresOf(correctRanks(test, noScores)).mrr },
    gain: { mrr, ...uncertainty },
    gained: changes.gained.length,
    lost: changes.lost.length,
    changedWords: { gained: changes.gained.slice(0, LISTED_WORDS), lost: changes.lost.slice(0, LISTED_WORDS) },
    columns: names.map((name, i) => histogramOf(name, test.columns[i], test.loss)),
    time: { ...time, totalSeconds: (performance.now() - started) / 1000 },
    warnings: [...data.warnings, ...warningsOf(findings, tried)],
  };
}

/** Scores only the candidates of one test or training word, as a debugger needs. */
export async function scoreOneWord(tried: TriedFeature, data: TrialData, word: string): Promise<FeatureValues> {
  const { foreign, english } = data.evidence;
  const isWanted = (id: number): boolean => normalizeWord(foreign.spellings[id]) === normalizeWord(word);
  const stored = [data.test, data.training].find((pairs) => pairs?.words.some(isWanted));
  if (!stored) {
    const message = `${quote(word)} is not one of this run's test words. Choose one such as ${quote(foreign.spellings[data.test.words[0]])}.`;
    throw InputError.at({ file: data.runFolder }, 'unknown-word', message);
  }
  const { feature, findings } = await prepare(tried, data);
  const scored = await scorePairs(feature, oneSetOf(stored, stored.words.findIndex(isWanted)), data);
  const candidates = Array.from(scored.candidates, (candidate, row) => ({
    word: english.spellings[candidate],
    isCorrect: scored.loss[row] === 0,
    values: scored.columns.map((column) => toSevenDigits(column[row])),
  }));
  return { feature: tried.spec, word, columns: [...feature.names], candidates, warnings: warningsOf(findings, tried) };
}

/** `findings` collects the feature's own warnings, also those that it gives later. */
async function prepare(
  tried: TriedFeature,
  { start, evidence, seed }: TrialData,
): Promise<{ feature: PreparedFeature; findings: Finding[] }> {
  const findings: Finding[] = [];
  const warn = (code: string, message: string): void => {
    if (!findings.some((finding) => finding.code === code)) findings.push({ code, message });
  };
  const context = featureContext({ ...start, warn }, evidence, seed, () => undefined);
  return { feature: await (await tried.construct(context)).prepare(context), findings };
}

function warningsOf(findings: readonly Finding[], { place }: TriedFeature): Problem[] {
  return findings.map((finding) => ({ ...place, severity: 'warning', ...finding }));
}

function decide(gain: Difference, findings: readonly Finding[], addsNothing: boolean): TrialVerdict {
  if (findings.some(({ code }) => code === 'leaking-feature')) return 'leaks';
  if (addsNothing) return 'constant';
  return ({ better: 'helps', worse: 'hurts', unclear: 'unclear', same: 'unclear' } as const)[verdictOf(gain).outcome];
}

/** The words whose rank changes, by the size of the change in 1 / rank. */
function changedWords(
  { test: stored, evidence }: TrialData,
  scores: [before: Float32Array, after: Float32Array],
  scored: ScoredPairs,
): FeatureTrial['changedWords'] {
  const [before, after] = [stored, scored].map((pairs, i) =>
    correctRanks(pairs, scores[i]).map((rank, set): TrialRank => {
      const [best] = topIndices(scores[i].subarray(pairs.start[set], pairs.start[set + 1]), 1);
      return {
        rank: rank < Infinity ? rank : null,
        best: evidence.english.spellings[pairs.candidates[pairs.start[set] + best]] ?? '',
      };
    }),
  );
  const words = stored.translations.map((translations, set): TrialWord => ({
    word: evidence.foreign.spellings[stored.words[set]],
    translations,
    before: before[set],
    after: after[set],
  }));
  const changeOf = (word: TrialWord): number => 1 / (word.after.rank ?? Infinity) - 1 / (word.before.rank ?? Infinity);
  const largest = (sign: number): TrialWord[] =>
    words.filter((word) => sign * changeOf(word) > 0).sort((a, b) => sign * (changeOf(b) - changeOf(a)));
  return { gained: largest(1), lost: largest(-1) };
}

function oneSetOf(pairs: StoredPairs, set: number): StoredPairs {
  const [first, end] = [pairs.start[set], pairs.start[set + 1]];
  return {
    words: pairs.words.slice(set, set + 1),
    translations: [pairs.translations[set]],
    start: Uint32Array.of(0, end - first),
    candidates: pairs.candidates.slice(first, end),
    loss: pairs.loss.slice(first, end),
    scores: pairs.scores.slice(first, end),
  };
}
