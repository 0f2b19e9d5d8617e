import { Growable } from '../collections/growable';
import { descendingOrder, gather } from '../collections/ordering';
import { Random } from '../collections/random';
import type { OnProgress } from '../formats/byte-input';
import type { WordSets } from '../formats/data-files';
import { CandidateSetsBuilder } from '../models/candidate-sets';
import type { DenseFeatures } from '../models/feature-matrix';
import type { RowSource } from './computed-rows';
import { countingUpTo, type RunContext } from './run-context';

/** Wrong candidates in all. A small dictionary thus learns from all of them; beyond this, more only cost time. */
const WRONG_ROWS = 400_000;
const FEWEST_WRONG_ROWS_A_WORD = 50;
const HARD_SHARE = 0.2;

/**
 * The rows to learn from: each word's correct candidates, the wrong ones that the baseline likes best, and a random
 * draw of the rest. A word with no correct candidate is `unreached` and left out: its best "wrong" ones are often right.
 */
export async function sampleTraining(
  rowsOf: RowSource,
  wordIds: Int32Array,
  { features, settings }: RunContext,
  onProgress: OnProgress,
): Promise<{ training: WordSets<DenseFeatures>; unreached: string[] }> {
  const onSampled = countingUpTo(wordIds.length, onProgress);
  const wrongRowsAWord = Math.max(FEWEST_WRONG_ROWS_A_WORD, Math.round(WRONG_ROWS / wordIds.length));
  const [words, unreached]: string[][] = [[], []];
  const candidates = new Growable(Int32Array);
  const sample = new CandidateSetsBuilder(features.names);
  let english: readonly string[] = [];

  for await (const sets of rowsOf(wordIds)) {
    const { start, loss } = sets;
    const baseline = sets.baselineScores();
    english = sets.english;
    sets.words.forEach((word, set) => {
      if (!loss.subarray(start[set], start[set + 1]).includes(0)) return void unreached.push(word);
      const ranked = descendingOrder(baseline.subarray(start[set], start[set + 1])).map((place) => start[set] + place);
      const rows = chooseRows(ranked, loss, wrongRowsAWord, new Random(settings.config.seed, sets.wordIds[set] + 1));
      words.push(word);
      candidates.append(gather(sets.candidates, rows));
      sample.addSet(sets, rows);
    });
    onSampled(sets.words.length);
  }
  return { training: { ...sample.build(), words, english, candidates: candidates.view() }, unreached };
}

function chooseRows(ranked: Int32Array, loss: Float32Array, wrongRows: number, random: Random): Int32Array {
  const correct = ranked.filter((row) => loss[row] === 0);
  const wrong = ranked.filter((row) => loss[row] !== 0);
  const hard = wrong.subarray(0, Math.round(HARD_SHARE * wrongRows));
  const drawn = random.draw(wrong.subarray(hard.length), wrongRows - hard.length);
  return Int32Array.from([...correct, ...hard, ...drawn]);
}
