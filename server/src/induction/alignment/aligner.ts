import { Growable } from '../../base/collections/growable';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { roundUp } from '../../base/kernels/workspace';
import { countItems, type OnProgress, partOf } from '../../base/progress';
import type { Task } from '../../base/threads/task';
import { mapSides, type Sides } from '../../inputs/words/sides';
import { type Bitext, occurrencesOf, segmentOfTokens, type TokenizedText } from './bitext';
import {
  type AlignerMemory,
  initialJump,
  type Language,
  languageFieldSizes,
  layOutLanguage,
  MAX_SEGMENT_LENGTH,
  setJumps,
  workspaceFor,
} from './language-memory';

// A word aligner. In each direction, a token chooses a token of the other language, or none, by the product of
//
// - a lexical model: how often the two words are linked elsewhere, under a sparse Dirichlet prior;
// - a position model: an HMM over the jumps between the chosen positions (Vogel, Ney and Tillmann 1996);
// - a fertility model: a Poisson distribution of each word's number of links (Zhao and Gildea 2010).
//
// The two directions share their counts, so they are trained to agree (Liang, Taskar and Klein 2006). Inference is
// collapsed variational Bayes, which needs no random numbers.

/** A larger text is aligned in parts of this many pairs of tokens, to limit the memory. */
const MAX_CELLS = 50_000_000;

/** The weight of the Dirichlet prior, in links. It is small, so that a word keeps few translations. */
const CONCENTRATION = 1;
/** How much of a link's own probability is taken out of the counts. With all of it, a word seen once would have no evidence. */
const LEAVE_OUT = 0.9;
const UNLINKED_SHARE = 0.1;
/** A known pair counts as this many links. */
const LINKS_PER_KNOWN_PAIR = 5;
/** Passes with the lexical model alone, and then with all three. */
const PASSES = { usual: [2, 3], quick: [1, 1] };
/** A link is reported if either direction gives it this probability. */
const MIN_POSTERIOR = 0.03;
/** The few jump weights can be estimated from one segment in this many. */
const JUMP_SAMPLING = 4;
export interface AlignmentJob {
  readonly bitext: Bitext;
  /** Foreign word by English word: pairs that are known to be translations. */
  readonly prior?: SparseMatrix;
  /** Fewer passes, for a text that other alignments cover too. */
  readonly isQuick?: boolean;
}

/** The likely links of foreign token `t` are the cells from `start[t]` up to `start[t + 1]`. */
export interface TokenLinks {
  readonly start: Uint32Array;
  readonly englishToken: Int32Array;
  /** The probability that the foreign token chooses the English one. */
  readonly forward: Float32Array;
  /** The probability that the English token chooses the foreign one. */
  readonly backward: Float32Array;
}

export const alignTask: Task<AlignmentJob, TokenLinks> = { name: 'align', cacheKeyOf: (job) => job, run: align };

function align(job: AlignmentJob, onProgress: OnProgress): TokenLinks {
  const links = {
    start: new Growable(Uint32Array),
    englishToken: new Growable(Int32Array),
    forward: new Growable(Float32Array),
    backward: new Growable(Float32Array),
  };
  links.start.push(0);
  const parts = splitIntoParts(job.bitext);
  parts.forEach(([first, end], index) => {
    const aligner = new Aligner(job, first, end);
    const [lexical, ordered] = job.isQuick ? PASSES.quick : PASSES.usual;
    const onPass = countItems(lexical + ordered, partOf(onProgress, index / parts.length, (index + 1) / parts.length));
    for (let pass = 0; pass < lexical + ordered; pass++) {
      const isLast = pass === lexical + ordered - 1;
      for (let segment = first; segment < end; segment++) {
        aligner.update(segment, pass >= lexical);
        if (isLast) aligner.appendLinks(segment, links);
      }
      if (pass >= lexical) aligner.learnJumps();
      onPass(1);
    }
  });
  return {
    start: links.start.toArray(),
    englishToken: links.englishToken.toArray(),
    forward: links.forward.toArray(),
    backward: links.backward.toArray(),
  };
}

/** Ranges of segments, of about equal size. */
function splitIntoParts(bitext: Bitext): [first: number, end: number][] {
  const cells = cellStartsOf(bitext, 0, bitext.foreign.start.length - 1);
  const count = Math.ceil(cells[cells.length - 1] / MAX_CELLS) || 1;
  const boundary = (part: number): number =>
    cells.findIndex((cell) => cell >= (part / count) * cells[cells.length - 1]);
  return Array.from({ length: count }, (_, part) => [
    boundary(part),
    part + 1 === count ? cells.length - 1 : boundary(part + 1),
  ]);
}

class Aligner {
  private readonly bitext: Bitext;
  private readonly cellStart: Float64Array;
  private readonly memory: AlignerMemory;
  private readonly languages: Sides<Language>;

  constructor(
    { bitext, prior }: AlignmentJob,
    private readonly first: number,
    end: number,
  ) {
    this.bitext = bitext;
    this.cellStart = cellStartsOf(bitext, first, end);
    const cells = this.cellStart[end - first];
    const sizeOf = ({ tokens, wordCount }: TokenizedText): number =>
      tokens.length + languageFieldSizes(wordCount).reduce((sum, size) => sum + size + 1, 0);
    this.memory = workspaceFor(cells, Math.max(sizeOf(bitext.foreign), sizeOf(bitext.english)));
    this.languages = mapSides(bitext, (text, side) => layOutLanguage(this.memory[side], text, first, end));
    this.numberPairs(end, prior);
  }

  /** One step of inference for one segment. */
  update(segment: number, usesOrder: boolean): void {
    const { kernels, pairs, beliefs, counts, scratch } = this.memory;
    const { foreign, english } = this.languages;
    const [n, m] = [lengthOf(this.bitext.foreign, segment), lengthOf(this.bitext.english, segment)];
    if (n === 0 || m === 0) return;
    const [f, e] = [
      foreign.tokens.byteOffset + 4 * this.bitext.foreign.start[segment],
      english.tokens.byteOffset + 4 * this.bitext.english.start[segment],
    ];
    const offset = 4 * this.cellStart[segment - this.first];
    const [ownPairs, ownBeliefs] = [pairs.byteOffset + offset, beliefs.byteOffset + offset];

    kernels.scoreLinks(
      foreign.address,
      english.address,
      f,
      n,
      e,
      m,
      ownPairs,
      ownBeliefs,
      counts.byteOffset,
      CONCENTRATION,
      LEAVE_OUT,
      Number(usesOrder),
    );
    if (usesOrder) {
      const countsJumps = segment % JUMP_SAMPLING === 0;
      kernels.chooseInOrder(
        foreign.address,
        english.address,
        n,
        m,
        UNLINKED_SHARE,
        MAX_SEGMENT_LENGTH,
        scratch.byteOffset,
        countsJumps,
      );
      kernels.chooseInOrder(
        english.address,
        foreign.address,
        m,
        n,
        UNLINKED_SHARE,
        MAX_SEGMENT_LENGTH,
        scratch.byteOffset,
        countsJumps,
      );
    } else {
      kernels.chooseAnywhere(foreign.address, n, m, UNLINKED_SHARE);
      kernels.chooseAnywhere(english.address, m, n, UNLINKED_SHARE);
    }
    kernels.updateBeliefs(foreign.address, english.address, f, n, e, m, ownPairs, ownBeliefs, counts.byteOffset);
  }

  learnJumps(): void {
    for (const language of [this.languages.foreign, this.languages.english]) {
      const { jumps, jumpCounts } = language;
      // The kernel leaves the jump's own weight out of its count.
      setJumps(
        language,
        (distance) =>
          jumps[MAX_SEGMENT_LENGTH + distance] * jumpCounts[MAX_SEGMENT_LENGTH + distance] + 20 * initialJump(distance),
      );
      jumpCounts.fill(0);
    }
  }

  /** Call it right after `update`. */
  appendLinks(
    segment: number,
    links: { [Field in keyof TokenLinks]: { push(value: number): void; length: number } },
  ): void {
    const [n, m] = [lengthOf(this.bitext.foreign, segment), lengthOf(this.bitext.english, segment)];
    const { foreign, english } = this.languages;
    const [rowF, rowE] = [roundUp(m, 8), roundUp(n, 8)];
    const [ofForeign, ofEnglish] = [foreign.posteriors, english.posteriors];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < m; j++) {
        const forward = ofForeign[i * rowF + j];
        const backward = ofEnglish[j * rowE + i];
        if (!(forward >= MIN_POSTERIOR || backward >= MIN_POSTERIOR)) continue;
        links.englishToken.push(this.bitext.english.start[segment] + j);
        links.forward.push(forward);
        links.backward.push(backward);
      }
      links.start.push(links.forward.length);
    }
  }

  /** Gives each distinct pair of words an index, and starts every link of a segment at the same probability. */
  private numberPairs(end: number, prior: SparseMatrix | undefined): void {
    const { pairs, beliefs, counts } = this.memory;
    const { foreign, english } = this.bitext;
    const [foreignLinks, englishLinks, englishTokens] = [
      this.languages.foreign.links,
      this.languages.english.links,
      english.tokens,
    ];
    const occurrences = occurrencesOf(foreign);
    const segmentOf = segmentOfTokens(foreign);
    // Visiting one foreign word at a time lets a dense array replace a hash table of pairs.
    const pairOf = new Int32Array(english.wordCount).fill(-1);
    let pairCount = 0;
    for (let word = 0; word < foreign.wordCount; word++) {
      const firstPair = pairCount;
      for (let at = occurrences.start[word]; at < occurrences.start[word + 1]; at++) {
        const token = occurrences.column[at];
        const segment = segmentOf[token];
        if (segment < this.first || segment >= end) continue;
        const m = lengthOf(english, segment);
        const firstToken = english.start[segment];
        const belief = 1 / Math.max(m, lengthOf(foreign, segment));
        const row = (this.cellStart[segment - this.first] + (token - foreign.start[segment]) * m) | 0;
        for (let j = 0; j < m; j++) {
          const other = englishTokens[firstToken + j];
          if (pairOf[other] < firstPair) counts[(pairOf[other] = pairCount++)] = 0;
          pairs[row + j] = pairOf[other];
          beliefs[row + j] = belief;
          counts[pairOf[other]] += belief;
          englishLinks[other] += belief;
        }
        foreignLinks[word] += m * belief;
      }
      for (const other of prior?.column.subarray(prior.start[word], prior.start[word + 1]) ?? []) {
        if (pairOf[other] < firstPair) continue;
        counts[pairOf[other]] += LINKS_PER_KNOWN_PAIR;
        foreignLinks[word] += LINKS_PER_KNOWN_PAIR;
        englishLinks[other] += LINKS_PER_KNOWN_PAIR;
      }
    }
  }
}

/** For each segment of the range, the number of pairs of tokens before it. */
function cellStartsOf({ foreign, english }: Bitext, first: number, end: number): Float64Array {
  const starts = new Float64Array(end - first + 1);
  for (let segment = first; segment < end; segment++)
    starts[segment - first + 1] = starts[segment - first] + lengthOf(foreign, segment) * lengthOf(english, segment);
  return starts;
}

function lengthOf({ start }: TokenizedText, segment: number): number {
  return start[segment + 1] - start[segment];
}
