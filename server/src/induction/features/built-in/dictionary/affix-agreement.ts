import { DenseRow } from '../../../../base/collections/dense-row';
import { columnSums, indicator, multiply, rowSums, transpose } from '../../../../base/collections/sparse-matrix';
import { concreteType } from '../../../../factory/declare-type';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import { type Grouping, groupWords, labelOf } from '../../../signals/word-classes';
import { combinePrepared, type Feature, type PreparedFeature } from '../../feature';
import { explainByName, type FeatureDeclaration, featureType } from '../../feature-type';
import { knownPairs, type KnownPairs } from './known-pairs';

/**
 * A foreign affix needs about this many known pairs to outweigh the prior, the overall frequency of each English
 * ending.
 */
const SMOOTHING = 10;

const affixPairs: Sides<Grouping>[] = [
  { foreign: { suffix: 1 }, english: { suffix: 1 } },
  { foreign: { suffix: 2 }, english: { suffix: 1 } },
  { foreign: { suffix: 2 }, english: { suffix: 2 } },
  { foreign: { suffix: 3 }, english: { suffix: 1 } },
  { foreign: { suffix: 3 }, english: { suffix: 2 } },
  { foreign: { suffix: 4 }, english: { suffix: 3 } },
  { foreign: { prefix: 2 }, english: { suffix: 2 } },
];

/**
 * How often known pairs combine this word's ending or beginning with the candidate's ending, such as two plural
 * endings.
 */
export const affixAgreement: Feature = {
  prepare(context) {
    const known = knownPairs(context);
    return combinePrepared(affixPairs.map((affixes) => agreementOf(affixes, known)));
  },
};

export const affixAgreementDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'AffixAgreement', {
    description: "How often the dictionary pairs the two words' endings.",
    create: () => affixAgreement,
  }),
  explain: explainByName(
    Object.fromEntries(affixPairs.map((affixes) => [columnName(affixes), explainAgreement(affixes)])),
  ),
  evidence: 'endings',
};

function columnName({ foreign, english }: Sides<Grouping>): string {
  return `agreement${labelOf(foreign)}${labelOf(english)}`;
}

function explainAgreement(affixes: Sides<Grouping>): string {
  const { foreign, english } = mapSides(affixes, ({ prefix, suffix }) =>
    prefix ? `${prefix}-letter beginning` : `${suffix}-letter ending`,
  );
  return `How often known pairs join the word's ${foreign} to the candidate's ${english}`;
}

function agreementOf(affixes: Sides<Grouping>, { words: known, weights }: KnownPairs): PreparedFeature {
  const { foreign, english } = mapSides(known, (all, side) => groupWords(all, [], affixes[side]));
  const endingsByWord = multiply(weights, indicator(english.classOfWord, english.count));
  const endingsByAffix = multiply(transpose(indicator(foreign.classOfWord, foreign.count)), endingsByWord);
  const [wordTotals, affixTotals, endingTotals] = [
    rowSums(endingsByWord),
    rowSums(endingsByAffix),
    columnSums(endingsByAffix),
  ];
  const total = endingTotals.reduce((sum, count) => sum + count + 1, 0);

  const [ofAffix, ofWord] = [new DenseRow(endingsByAffix), new DenseRow(endingsByWord)];

  return {
    names: [columnName(affixes)],
    columns({ words, start, candidates }) {
      const column = new Float32Array(candidates.length);

      words.forEach((word, set) => {
        const affix = foreign.classOfWord[word];
        const [affixCounts, ownCounts] = [ofAffix.load(affix), ofWord.load(word)];
        const others = affixTotals[affix] - wordTotals[word];
        for (let row = start[set]; row < start[set + 1]; row++) {
          const ending = english.classOfWord[candidates[row]];
          const prior = (endingTotals[ending] - ownCounts[ending] + 1) / total;
          const seen = Math.max(0, affixCounts[ending] - ownCounts[ending]);
          column[row] = Math.log((seen / prior + SMOOTHING) / (others + SMOOTHING));
        }
      });
      return [column];
    },
  };
}
