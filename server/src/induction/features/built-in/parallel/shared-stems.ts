import { DenseRow } from '../../../../base/collections/dense-row';
import {
  indicator,
  mapCells,
  multiply,
  rowSums,
  type SparseMatrix,
  transpose,
} from '../../../../base/collections/sparse-matrix';
import type { Pairs } from '../../../similarity/pairs';
import { cacheFor } from '../../shared-work';
import { byClass, type ColumnsOf, declareLinkFeature, type LinkContext, perOccurrence, valuesIn } from './link-feature';

const columns = {
  'letters-dice': { meaning: 'How much some letters of the word, in any word, occur with the candidate', hasGap: true },
  'letters-dice-elsewhere': {
    meaning: 'How much other words with some of the same letters occur with the candidate',
    hasGap: true,
  },
  'letters-share-elsewhere': { meaning: 'What share of the segments of such words have the candidate', hasGap: true },
  'stem-links': { meaning: 'How often other words with the same stem are linked to the candidate', hasGap: true },
  'stem-links-to-stem': {
    meaning: 'How often other words with the same stem are linked to words that start like the candidate',
    hasGap: true,
  },
  'beginning-links': { meaning: 'How often other words that start alike are linked to the candidate' },
  'beginning-links-to-stem': {
    meaning: 'How often other words that start alike are linked to words that start like the candidate',
    hasGap: true,
  },
};

export const sharedStems = declareLinkFeature(
  'SharedStems',
  'stems',
  "What the word's relatives are linked to, and occur with. Relatives share a stem that is learned from the text.",
  columns,
  (context) => cacheFor(context.evidence, 'shared stems', () => prepareStems(context)),
);

function prepareStems({
  text,
  tables: {
    alignment: { stems, beginnings },
    meanLinks,
  },
}: LinkContext): ColumnsOf {
  const letters = [stems.dice.value, stems.diceElsewhere, stems.shareElsewhere].map(
    (value) => new DenseRow(stems.dice, value.map(Math.sqrt)),
  );
  // Each word has one vote, or up to two if it is frequent.
  const weights = text.tokenCounts.foreign.map((count) => Math.min(2, Math.sqrt(count)));
  const votes = mapCells(perOccurrence(meanLinks, text.tokenCounts.foreign), (share, word) => share * weights[word]);
  const stemVotes = byClass(votes, beginnings.english);
  const relatives = [stems.stemOfWord, beginnings.foreign].flatMap((groupOf) => [
    votesOfRelatives(votes, weights, groupOf),
    votesOfRelatives(stemVotes, weights, groupOf, beginnings.english),
  ]);
  return (pairs) => [
    ...letters.map((row) => valuesIn(row, pairs, beginnings.english)),
    ...relatives.map((columnOf) => columnOf(pairs)),
  ];
}

/** The share of the votes of the other words in a word's group. */
function votesOfRelatives(
  votes: SparseMatrix,
  weights: Float64Array,
  groupOf: Int32Array,
  classOf?: Int32Array,
): (pairs: Pairs) => Float32Array {
  const members = transpose(indicator(groupOf, groupOf.length));
  const totals = rowSums(mapCells(members, (_, __, word) => weights[word]));
  const [ofGroup, ofWord] = [new DenseRow(multiply(members, votes)), new DenseRow(votes)];
  return ({ words, start, candidates }) => {
    const column = new Float32Array(candidates.length);
    words.forEach((word, set) => {
      const [all, own] = [ofGroup.load(groupOf[word]), ofWord.load(word)];
      const others = totals[groupOf[word]] - weights[word] + 1;
      for (let row = start[set]; row < start[set + 1]; row++) {
        const other = classOf ? classOf[candidates[row]] : candidates[row];
        column[row] = Math.sqrt(Math.max(0, all[other] - own[other]) / others);
      }
    });
    return column;
  };
}
