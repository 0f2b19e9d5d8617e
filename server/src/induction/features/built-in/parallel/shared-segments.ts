import { DenseRow } from '../../../../base/collections/dense-row';
import { columnSums, mapCells } from '../../../../base/collections/sparse-matrix';
import { groupTokens, segmentOfTokens, wordsBySegment } from '../../../alignment/bitext';
import { JointCounter } from '../../../alignment/joint-counter';
import type { Pairs } from '../../../similarity/pairs';
import { cacheFor } from '../../shared-work';
import { type ColumnsOf, declareLinkFeature, type LinkContext } from './link-feature';

/** A word must occur this often for its links to count as taking an English word. */
const MIN_RELIABLE_COUNT = 4;
/** A frequent word's positions are measured on a sample of its occurrences. */
const MAX_OCCURRENCES = 100;

const columns = {
  dice: { meaning: 'How much the two occur in the same segments', hasGap: true },
  'segments-of-word': { meaning: "What share of the word's segments have the candidate", hasGap: true },
  'segments-of-candidate': { meaning: "What share of the candidate's segments have the word" },
  'segments-surprise': { meaning: 'How unlikely it is that the two share so many segments by chance', hasGap: true },
  'dice-with-stem': { meaning: 'How much the word occurs with words that start like the candidate', hasGap: true },
  'form-in-segments': {
    meaning: "How often this form is the one that is used, among the words that start like it, in the word's segments",
  },
  'near-position': { meaning: 'How close the two are in their position within a segment', hasGap: true },
  'not-taken': {
    meaning: "How often the candidate is in the word's segments, and no frequent word there accounts for it",
    hasGap: true,
  },
};

export const sharedSegments = declareLinkFeature(
  'SharedSegments',
  'segments',
  'How often the two occur in the same segment, how near each other, and whether another word accounts for the candidate.',
  columns,
  (context) =>
    cacheFor(context.evidence, 'shared segments', () => {
      const [association, positions] = [prepareAssociation(context), preparePositions(context)];
      return (pairs: Pairs) => [...association(pairs), ...positions(pairs)];
    }),
);

function prepareAssociation({ text, tables }: LinkContext): ColumnsOf {
  const stemOf = tables.alignment.beginnings.english;
  const stemsOfSegment = wordsBySegment(groupTokens(text.bitext.english, stemOf));
  const [words, stems] = [text.englishOfSegment, stemsOfSegment].map(
    (english) => new JointCounter(text.segmentsOfWord, english),
  );
  const [wordSizes, stemSizes] = [text.englishOfSegment, stemsOfSegment].map(columnSums);
  const segmentCount = text.segments.length;

  return (pairs) => {
    const result = Array.from({ length: 6 }, () => new Float32Array(pairs.candidates.length));
    const [dice, ofWord, ofCandidate, surprise, withStem, form] = result;
    pairs.words.forEach((word, set) => {
      const size = words.count([word]);
      stems.count([word]);
      for (let row = pairs.start[set]; row < pairs.start[set + 1]; row++) {
        const other = pairs.candidates[row];
        const joint = words.joint[other];
        if (joint === 0) continue;
        const stemJoint = stems.joint[stemOf[other]];
        dice[row] = Math.sqrt((2 * joint) / (size + wordSizes[other]));
        ofWord[row] = joint / size;
        ofCandidate[row] = Math.sqrt(joint / wordSizes[other]);
        surprise[row] = Math.log1p(Math.max(0, joint * Math.log((joint * segmentCount) / (size * wordSizes[other]))));
        withStem[row] = Math.sqrt((2 * stemJoint) / (size + stemSizes[stemOf[other]]));
        form[row] = joint / stemJoint;
      }
    });
    return result;
  };
}

function preparePositions({ text, tables: { tokenLinks } }: LinkContext): ColumnsOf {
  const {
    bitext: { foreign, english },
    occurrences,
    tokenCounts,
  } = text;
  const segmentOf = segmentOfTokens(foreign);
  const reliable = mapCells(tokenLinks, (link, token) =>
    tokenCounts.foreign[foreign.tokens[token]] >= MIN_RELIABLE_COUNT ? link : 0,
  );
  const taken = columnSums(reliable);
  const ownLinks = new DenseRow(reliable);
  const rowOf = new Int32Array(english.wordCount).fill(-1);

  return ({ words, start, candidates }) => {
    const [near, free] = [new Float32Array(candidates.length), new Float32Array(candidates.length)];
    const [bestNear, bestFree] = [new Float32Array(candidates.length), new Float32Array(candidates.length)];
    for (let set = 0; set < words.length; set++) {
      const [first, end] = [start[set], start[set + 1]];
      for (let row = first; row < end; row++) rowOf[candidates[row]] = row;
      const count = tokenCounts.foreign[words[set]];
      const sampled = Math.min(count, MAX_OCCURRENCES);
      for (let i = 0; i < sampled; i++) {
        const token = occurrences.column[occurrences.start[words[set]] + Math.floor((i * count) / sampled)];
        const segment = segmentOf[token];
        const position = (token - foreign.start[segment] + 0.5) / (foreign.start[segment + 1] - foreign.start[segment]);
        const [from, to] = [english.start[segment], english.start[segment + 1]];
        const own = ownLinks.load(token);
        for (let other = from; other < to; other++) {
          const row = rowOf[english.tokens[other]];
          if (row < 0) continue;
          bestNear[row] = Math.max(
            bestNear[row],
            1 / (1 + 8 * Math.abs((other - from + 0.5) / (to - from) - position)),
          );
          bestFree[row] = Math.max(bestFree[row], 1 - (taken[other] - own[other]));
        }
        for (let row = first; row < end; row++) {
          near[row] += bestNear[row] / sampled;
          free[row] += bestFree[row] / sampled;
          bestNear[row] = bestFree[row] = 0;
        }
      }
      for (let row = first; row < end; row++) rowOf[candidates[row]] = -1;
    }
    return [near, free];
  };
}
