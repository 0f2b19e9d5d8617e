import {
  indicator,
  mapCells,
  multiply,
  SparseBuilder,
  type SparseMatrix,
  transpose,
  withoutZeros,
} from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import { type OnProgress, splitProgress } from '../../base/progress';
import { shareWithWorkers } from '../../base/threads/shared-memory';
import type { Workers } from '../../base/threads/task';
import { mapSides, type Sides } from '../../inputs/words/sides';
import { alignTask, type TokenLinks } from './aligner';
import { type Bitext, groupTokens } from './bitext';
import { type LearnedStems, learnStemsTask } from './learned-stems';

/** Words of the translation that share this many first letters have one stem. It is the same for every language. */
const STEM_LENGTH = 4;
/** A link is kept if its mean probability, over the directions and the alignments, is at least this. */
const MIN_LINK_PROBABILITY = 0.35;

/** What counts as one word in each of the three alignments: the word itself, its first letters, or its learned stem. */
export const views = ['words', 'beginnings', 'stems'] as const;
export type View = (typeof views)[number];

export interface Alignment {
  readonly links: Record<View, TokenLinks>;
  readonly stems: LearnedStems;
  /** For each word, the number of its first letters. */
  readonly beginnings: Sides<Int32Array>;
  /** Aligns the stems again, with known pairs of words as a prior. */
  realign(known: SparseMatrix): Promise<TokenLinks>;
}

/** Aligns a text three times, side by side. Each alignment is one task, so the number of threads changes nothing. */
export async function alignText(
  bitext: Bitext,
  words: Sides<readonly string[]>,
  workers: Workers,
  onProgress: OnProgress,
): Promise<Alignment> {
  const beginnings = mapSides(words, (all) => {
    const classes = new Vocabulary();
    return Int32Array.from(all, (word) => classes.add([...word].slice(0, STEM_LENGTH).join('')));
  });
  const byBeginning = shareWithWorkers(mapSides(bitext, (text, side) => groupTokens(text, beginnings[side])));
  const reporters = splitProgress(onProgress, views.length);

  const learning = workers.run(learnStemsTask, {
    foreignWords: words.foreign,
    bitext: { ...byBeginning, foreign: bitext.foreign },
  });
  const byStem = learning.then(({ stemOfWord }) =>
    shareWithWorkers({ ...byBeginning, foreign: groupTokens(bitext.foreign, stemOfWord) }),
  );
  const [stems, ofWords, ofBeginnings, ofStems] = await Promise.all([
    learning,
    workers.run(alignTask, { bitext }, reporters[0]),
    workers.run(alignTask, { bitext: byBeginning }, reporters[1]),
    byStem.then((stemmed) => workers.run(alignTask, { bitext: stemmed }, reporters[2])),
  ]);

  return {
    links: { words: ofWords, beginnings: ofBeginnings, stems: ofStems },
    stems,
    beginnings,
    async realign(known) {
      const stemmed = await byStem;
      const englishStems = multiply(known, indicator(beginnings.english, stemmed.english.wordCount));
      const prior = multiply(transpose(indicator(stems.stemOfWord, stemmed.foreign.wordCount)), englishStems);
      return workers.run(alignTask, { bitext: stemmed, prior, isQuick: true });
    },
  };
}

/** Foreign token by English token: the links that the alignments agree on, with their mean probability. */
export function combineLinks({ foreign, english }: Bitext, alignments: readonly TokenLinks[]): SparseMatrix {
  const sums = new SparseBuilder(english.tokens.length);
  for (let token = 0; token < foreign.tokens.length; token++) {
    for (const { start, englishToken, forward, backward } of alignments) {
      // Where one word needs several, only the backward direction can link them all, so it weighs more.
      for (let cell = start[token]; cell < start[token + 1]; cell++)
        sums.add(englishToken[cell], (0.4 * forward[cell] + 0.6 * backward[cell]) / alignments.length);
    }
    sums.endRow();
  }
  return withoutZeros(mapCells(sums.build(), (probability) => (probability >= MIN_LINK_PROBABILITY ? probability : 0)));
}
