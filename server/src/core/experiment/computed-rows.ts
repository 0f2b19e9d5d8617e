import { normalizeWord } from '../corpus/normalize-word';
import type { Dictionary } from '../corpus/dictionary';
import { prepareBaseline } from '../evaluation/baseline';
import type { WordSets } from '../formats/data-files';
import type { DenseFeatures } from '../models/feature-matrix';
import type { Evidence } from '../signals/evidence';
import type { RunContext } from './run-context';

export interface ComputedSets extends WordSets<DenseFeatures> {
  readonly wordIds: Int32Array;
  /** Whether each word has a translation among the English words that could be ranked for it. */
  readonly reachable: readonly boolean[];
  /** The baseline's score for each row. It sorts every set, so it is computed only on request. */
  baselineScores(): Float32Array;
}

/** Gives the labelled feature rows of `words`, in order, a block of words at a time. */
export type RowSource = (words: Int32Array) => AsyncIterable<ComputedSets>;

/** Signals and features see only `seed`; the labels come from the whole dictionary. */
export function computeRows(evidence: Evidence, seed: Dictionary, { dictionary, features }: RunContext): RowSource {
  const { foreign, english } = evidence;
  const signalsOf = evidence.signals(seed);
  const columnsOf = features.prepare({ foreign, english });
  const baselineOf = prepareBaseline({ foreign, english });
  const idsOfTranslation = idsByNormalForm(english.vocabulary.words);

  return async function* (wanted) {
    for await (const block of signalsOf(wanted)) {
      const { start, candidates } = block;
      const words = Array.from(block.words, (word) => foreign.vocabulary.words[word]);
      const loss = new Float32Array(candidates.length).fill(1);
      const reachable = words.map((word, set) => {
        const correct = dictionary.translationsOf(word).flatMap((form) => idsOfTranslation.get(form) ?? []);
        const own = candidates.subarray(start[set], start[set + 1]);
        const places = correct.map((id) => own.indexOf(id)).filter((place) => place >= 0);
        for (const place of places) loss[start[set] + place] = 0;
        return (evidence.candidatePool === 'any' ? correct : places).length > 0;
      });
      yield {
        words,
        wordIds: block.words,
        english: english.vocabulary.words,
        start,
        candidates,
        loss,
        reachable,
        features: { names: features.names, columns: columnsOf(block) },
        baselineScores: () => baselineOf(block),
      };
    }
  };
}

/** Babel's lists keep their own spelling, so `Haus` and `haus` may both stand for one dictionary word. */
function idsByNormalForm(words: readonly string[]): Map<string, number[]> {
  const ids = new Map<string, number[]>();
  words.forEach((word, id) => {
    const form = normalizeWord(word);
    ids.set(form, [...(ids.get(form) ?? []), id]);
  });
  return ids;
}
