import { memoize } from '../../base/collections/memoize';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { mapSides, type Side } from '../../inputs/words/sides';
import { occurrencesOf, segmentOfTokens } from '../alignment/bitext';
import type { Evidence } from '../signals/evidence';
import type { ParallelText } from '../signals/parallel/parallel-text';
import type * as api from './api';
import { idOfWord } from './word-ids';

export interface ParallelServices {
  readonly ParallelText: api.ParallelText;
  readonly Concordance: api.Concordance;
}

/** Aligns the text. Each segment and list is made on first use, and is frozen because all user code shares it. */
export async function createParallelServices(text: ParallelText, evidence: Evidence): Promise<ParallelServices> {
  const { tokenLinks } = await text.links();
  const segmentAt = memoize((index: number) => alignedSegment(text, index, tokenLinks, evidence));
  let segments: readonly api.AlignedSegment[] | undefined;

  const concordanceOf = memoize((side: Side) => {
    const tokens = text.bitext[side];
    const [{ start, column }, segmentOfToken] = [occurrencesOf(tokens), segmentOfTokens(tokens)];
    const other = side === 'foreign' ? 'english' : 'foreign';
    const occurrenceAt = (token: number): api.WordOccurrence => {
      const segment = segmentAt(segmentOfToken[token]);
      const position = token - tokens.start[segmentOfToken[token]];
      const linked = segment.links.filter((link) => link[side] === position).map((link) => segment[other][link[other]]);
      return Object.freeze({ segment, position, linked: Object.freeze(linked) });
    };
    return memoize((id: number) =>
      Object.freeze(id < 0 ? [] : Array.from(column.subarray(start[id], start[id + 1]), occurrenceAt)),
    );
  });

  return {
    ParallelText: Object.freeze({
      get segments() {
        return (segments ??= Object.freeze(text.segments.map((_, index) => segmentAt(index))));
      },
    }),
    Concordance: Object.freeze({
      of(word: string, side: Side = 'foreign') {
        if (side !== 'foreign' && side !== 'english') throw new RangeError("A side is 'foreign' or 'english'.");
        return concordanceOf(side)(idOfWord(evidence[side], word));
      },
    }),
  };
}

function alignedSegment(
  { segments, bitext }: ParallelText,
  index: number,
  { start, column, value }: SparseMatrix,
  evidence: Evidence,
): api.AlignedSegment {
  const words = mapSides(bitext, ({ tokens, start }, side) => {
    const ids = tokens.subarray(start[index], start[index + 1]);
    return Object.freeze(Array.from(ids, (id) => evidence[side].vocabulary.words[id]));
  });
  const first = mapSides(bitext, ({ start }) => start[index]);
  const links = [];
  for (let foreign = 0; foreign < words.foreign.length; foreign++) {
    for (let cell = start[first.foreign + foreign]; cell < start[first.foreign + foreign + 1]; cell++)
      links.push(Object.freeze({ foreign, english: column[cell] - first.english, probability: value[cell] }));
  }
  links.sort((a, b) => a.foreign - b.foreign || a.english - b.english);
  const { reference, text, translation } = segments[index];
  return Object.freeze({ reference, text, translation, ...words, links: Object.freeze(links) });
}
