import { DenseRow } from '../../../base/collections/dense-row';
import { topIndices } from '../../../base/collections/ordering';
import {
  columnSums,
  indicator,
  SparseBuilder,
  type SparseMatrix,
  transpose,
} from '../../../base/collections/sparse-matrix';
import type { Vocabulary } from '../../../base/collections/vocabulary';
import type { OnProgress } from '../../../base/progress';
import { shareWithWorkers } from '../../../base/threads/shared-memory';
import type { Workers } from '../../../base/threads/task';
import type { ParallelSegment } from '../../../inputs/load/load-parallel';
import { mapSides, type Sides } from '../../../inputs/words/sides';
import { type Alignment, alignText, combineLinks, type View, views } from '../../alignment/align-text';
import { type Bitext, occurrencesOf, wordsBySegment } from '../../alignment/bitext';
import { JointCounter } from '../../alignment/joint-counter';
import { countLinksTask, type LinkCounts } from '../../alignment/link-counts';
import type { CountedParallelText } from './read-parallel-text';

const CANDIDATES_PER_WORD = 17;
/** A translation can be judged by a text that has it in this share of the word's segments. */
const MIN_SHARE_TO_JUDGE = 0.2;

/** Everything that follows from a parallel text alone, with no dictionary. Matrices are foreign word by English word. */
export interface LinkTables {
  readonly alignment: Alignment;
  readonly counts: Record<View, LinkCounts>;
  /** The mean of the three alignments' agreed links. */
  readonly meanLinks: SparseMatrix;
  /** Each word's likeliest translations, best first. */
  readonly candidates: SparseMatrix;
  /** Foreign token by English token. */
  readonly tokenLinks: SparseMatrix;
}

/** A parallel text in the run's word ids. It is aligned when its links are first needed. */
export class ParallelText {
  readonly segments: readonly ParallelSegment[];
  readonly bitext: Bitext;
  /** Foreign word by token. */
  readonly occurrences: SparseMatrix;
  readonly tokenCounts: Sides<Float64Array>;
  /** Foreign word by segment, and segment by English word. */
  readonly segmentsOfWord: SparseMatrix;
  readonly englishOfSegment: SparseMatrix;
  private aligning: Promise<Alignment> | undefined;
  private tabulating: Promise<LinkTables> | undefined;

  constructor(
    text: CountedParallelText,
    private readonly vocabularies: Sides<Vocabulary>,
    private readonly workers: Workers,
  ) {
    this.segments = text.segments;
    this.bitext = shareWithWorkers(
      mapSides(text.tokens, ({ tokens, start }, side) => {
        const ids = Int32Array.from(text.counts[side].words, (word) => vocabularies[side].idOf(word));
        return { tokens: tokens.map((word) => ids[word]), start, wordCount: vocabularies[side].size };
      }),
    );
    this.occurrences = occurrencesOf(this.bitext.foreign);
    this.tokenCounts = mapSides(this.bitext, ({ tokens, wordCount }) => columnSums(indicator(tokens, wordCount)));
    this.segmentsOfWord = transpose(wordsBySegment(this.bitext.foreign));
    this.englishOfSegment = wordsBySegment(this.bitext.english);
  }

  links(onProgress: OnProgress = () => undefined): Promise<LinkTables> {
    return (this.tabulating ??= this.tabulate(onProgress));
  }

  /** Ready a while before `links`, which are counted from it. */
  alignment(onProgress: OnProgress = () => undefined): Promise<Alignment> {
    const words = mapSides(this.vocabularies, (vocabulary) => vocabulary.words);
    return (this.aligning ??= alignText(this.bitext, words, this.workers, onProgress));
  }

  /** Those of `words` whose known translation this text uses. For the others, a right answer would be marked wrong. */
  judgeable(words: Int32Array, correct: SparseMatrix): Int32Array {
    const counter = new JointCounter(this.segmentsOfWord, this.englishOfSegment);
    return words.filter((word) => {
      const size = counter.count([word]);
      const translations = correct.column.subarray(correct.start[word], correct.start[word + 1]);
      return size > 0 && translations.some((other) => counter.joint[other] >= MIN_SHARE_TO_JUDGE * size);
    });
  }

  private async tabulate(onProgress: OnProgress): Promise<LinkTables> {
    const { bitext } = this;
    const alignment = await this.alignment(onProgress);
    const counting = views.map((view) => this.workers.run(countLinksTask, { bitext, links: alignment.links[view] }));
    const tokenLinks = combineLinks(bitext, Object.values(alignment.links));
    const all = await Promise.all(counting);
    const mean = new SparseBuilder(bitext.english.wordCount);
    for (let word = 0; word < bitext.foreign.wordCount; word++, mean.endRow()) {
      for (const {
        agreed: { start, column, value },
      } of all) {
        for (let cell = start[word]; cell < start[word + 1]; cell++) mean.add(column[cell], value[cell] / all.length);
      }
    }
    const meanLinks = mean.build();
    return {
      alignment,
      counts: { words: all[0], beginnings: all[1], stems: all[2] },
      meanLinks,
      candidates: this.chooseCandidates(alignment, meanLinks),
      tokenLinks,
    };
  }

  /** Among the words that share a segment with each word, those that its links, its segments or its stem point to. */
  private chooseCandidates({ stems, beginnings }: Alignment, meanLinks: SparseMatrix): SparseMatrix {
    const counter = new JointCounter(this.segmentsOfWord, this.englishOfSegment);
    const englishSizes = columnSums(this.englishOfSegment);
    const [links, stemDice] = [new DenseRow(meanLinks), new DenseRow(stems.dice)];
    const candidates = new SparseBuilder(englishSizes.length);
    for (let word = 0; word < meanLinks.start.length - 1; word++, candidates.endRow()) {
      const size = counter.count([word]);
      const others = counter.touched();
      const [ownLinks, ownStemDice] = [links.load(word), stemDice.load(word)];
      const scores = new Float32Array(others.length);
      for (let i = 0; i < others.length; i++) {
        const other = others[i];
        const share = counter.joint[other] / size;
        const dice = (2 * counter.joint[other]) / (size + englishSizes[other]);
        scores[i] =
          Math.sqrt(ownLinks[other] / this.tokenCounts.foreign[word]) +
          Math.sqrt(dice * share) +
          Math.sqrt(share) * ownStemDice[beginnings.english[other]];
      }
      for (const i of topIndices(scores, CANDIDATES_PER_WORD)) candidates.add(others[i], scores[i]);
    }
    return candidates.build();
  }
}
