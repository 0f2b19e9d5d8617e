import { verdictOf } from '../../protocol/comparison-wording';
import { formatSignedChange } from '../../protocol/signed-change';
import type { FeatureTrial, FeatureValues, TrialRank, TrialWord } from '../../protocol/trial';
import { describeVerdict } from '../../protocol/trial-wording';

const LISTED_WORDS = 5;

export function formatTrial(trial: FeatureTrial): string {
  const { run, alone, gain, changedWords, time } = trial;
  const [change, low, high] = [gain.mrr, gain.low, gain.high].map((value) => formatSignedChange(value, 3));
  return [
    describeVerdict(trial),
    '',
    `MRR on ${trial.words.toLocaleString('en')} test words`,
    `  the run   ${run.mrr.toFixed(3)}`,
    `  gain     ${change.padStart(6)}  from ${low} to ${high}. ${verdictOf({ ...gain, value: gain.mrr }).text}`,
    `  alone     ${alone.mrr.toFixed(3)}  against ${alone.chance.toFixed(3)} by chance`,
    ...formatWords('gained', trial.gained, changedWords.gained),
    ...formatWords('lost', trial.lost, changedWords.lost),
    '',
    `The feature took ${time.seconds.toFixed(2)} s for ${time.pairs.toLocaleString('en')} pairs.`,
  ].join('\n');
}

export function formatFeatureValues({ word, columns, candidates }: FeatureValues): string {
  const rows = candidates.map((each) => [each.word, each.isCorrect ? 'yes' : 'no', ...each.values]);
  return [[word, 'correct', ...columns], ...rows].map((cells) => cells.join('\t')).join('\n');
}

function formatWords(direction: string, count: number, words: readonly TrialWord[]): string[] {
  if (count === 0) return [];
  const rankOf = ({ rank }: TrialRank): string => (rank === null ? 'not found' : String(rank));
  const describe = ({ word, translations, before, after }: TrialWord): string =>
    `  ${word} (${translations.join(', ')}): ${rankOf(before)} -> ${rankOf(after)}`;
  return ['', `Words ${direction}: ${count.toLocaleString('en')}`, ...words.slice(0, LISTED_WORDS).map(describe)];
}
