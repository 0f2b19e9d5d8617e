import { Growable } from '../../../base/collections/growable';
import { topIndices } from '../../../base/collections/ordering';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { InputError } from '../../../base/input-error';
import { toNormalForm } from '../../../base/normal-form';
import { quote } from '../../../base/quote';
import { normalizeWord } from '../../../inputs/words/normalize-word';
import { correctRanks } from '../../../learning/evaluation/metrics';
import type { StoredComparison } from '../rankings/ranking-reports';
import { STORED_CANDIDATES, type Rankings } from '../rankings/rankings-file';
import type { OnWord, ScoredCandidates } from './scored-candidates';

/**
 * Keeps the best candidates of each word that `read` finds in `file`. If `stored` is not empty, the list of words and
 * their ranks come from it.
 */
export async function collectRankings(
  file: string,
  read: (onWord: OnWord) => Promise<void>,
  stored: readonly StoredComparison[],
): Promise<Rankings> {
  const english = new Vocabulary();
  const found = new Map<string, { comparison: StoredComparison; candidates: Int32Array; scores: Float32Array }>();
  await read((word) => {
    if (found.has(keyOf(word))) {
      const message = `Expected the candidates of ${quote(word.word)} to be consecutive.`;
      throw InputError.at({ file, line: word.line }, 'bad-row', message);
    }
    const scores = Float32Array.from(word.scores);
    const best = topIndices(scores, STORED_CANDIDATES);
    found.set(keyOf(word), {
      comparison: comparisonOf(word, scores),
      candidates: best.map((row) => english.add(word.english[row])),
      scores: Float32Array.from(best, (row) => scores[row]),
    });
  });

  const words = stored.length > 0 ? stored : Array.from(found.values(), ({ comparison }) => comparison);
  const [start, candidates, scores] = [new Growable(Uint32Array), new Growable(Int32Array), new Growable(Float32Array)];
  start.push(0);
  for (const word of words) {
    candidates.append(found.get(keyOf(word))?.candidates ?? []);
    scores.append(found.get(keyOf(word))?.scores ?? []);
    start.push(scores.length);
  }
  return {
    words: words.map(({ word }) => word),
    translations: words.map(({ translations }) => translations.map(normalizeWord)),
    rank: Float32Array.from(words, ({ rank }) => rank),
    baselineRank: Float32Array.from(words, ({ baselineRank }) => baselineRank),
    english: english.words,
    start: start.view(),
    candidates: candidates.view(),
    scores: scores.view(),
  };
}

function keyOf({ word }: { word: string }): string {
  return toNormalForm(word);
}

function comparisonOf({ word, english, correct }: ScoredCandidates, scores: Float32Array): StoredComparison {
  const loss = Float32Array.from(correct, (isCorrect) => Number(!isCorrect));
  const [rank] = correctRanks({ start: Uint32Array.of(0, loss.length), loss }, scores);
  return { word, translations: english.filter((_, row) => correct[row]), rank, baselineRank: NaN };
}
