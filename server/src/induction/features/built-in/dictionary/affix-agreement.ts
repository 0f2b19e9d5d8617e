import { DenseRow } from '../../../../base/collections/dense-row';
import { columnSums, indicator, multiply, rowSums, transpose } from '../../../../base/collections/sparse-matrix';
import { concreteType } from '../../../../factory/declare-type';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import { groupByInflection, type Grouping, groupWords, labelOf } from '../../../signals/word-classes';
import { combinePrepared, type Feature, type PreparedFeature } from '../../feature';
import { explainByName, type FeatureDeclaration, featureType } from '../../feature-type';
import { cacheFor } from '../../shared-work';
import { knownPairs, type KnownPairs } from './known-pairs';

/**
 * A foreign affix needs about this many known pairs to outweigh the prior, the overall frequency of each English
 * ending.
 */
const SMOOTHING = 10;

/** An affix of a fixed length, or `inflection`: what a word adds to a shorter word of its language. */
export type AffixKind = Grouping | 'inflection';

const affixPairs: Sides<AffixKind>[] = [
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
export const affixAgreement = agreementFeature(affixPairs);

export const affixAgreementDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'AffixAgreement', {
    description: "How often the dictionary pairs the two words' endings.",
    create: () => affixAgreement,
  }),
  explain: explainByName(agreementMeanings(affixPairs)),
  evidence: 'endings',
};

export function agreementFeature(kinds: readonly Sides<AffixKind>[]): Feature {
  return {
    prepare(context) {
      const known = knownPairs(context);
      return combinePrepared(kinds.map((affixes) => agreementOf(affixes, known)));
    },
  };
}

export function agreementMeanings(kinds: readonly Sides<AffixKind>[]): Record<string, string> {
  return Object.fromEntries(kinds.map((affixes) => [columnName(affixes), explainAgreement(affixes)]));
}

function columnName({ foreign, english }: Sides<AffixKind>): string {
  return `agreement${labelOfAffix(foreign)}${labelOfAffix(english)}`;
}

function labelOfAffix(affix: AffixKind): string {
  return affix === 'inflection' ? `-${affix}` : labelOf(affix);
}

function explainAgreement(affixes: Sides<AffixKind>): string {
  const { foreign, english } = mapSides(affixes, (affix) => {
    if (affix === 'inflection') return affix;
    return affix.prefix ? `${affix.prefix}-letter beginning` : `${affix.suffix}-letter ending`;
  });
  return `How often known pairs join the word's ${foreign} to the candidate's ${english}`;
}

function agreementOf(affixes: Sides<AffixKind>, { words: known, weights }: KnownPairs): PreparedFeature {
  const { foreign, english } = mapSides(affixes, (affix, side) =>
    cacheFor(known[side], labelOfAffix(affix), () =>
      affix === 'inflection' ? groupByInflection(known[side]) : groupWords(known[side], [], affix),
    ),
  );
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

      for (let set = 0; set < words.length; set++) {
        const word = words[set];
        const affix = foreign.classOfWord[word];
        const [affixCounts, ownCounts] = [ofAffix.load(affix), ofWord.load(word)];
        const others = affixTotals[affix] - wordTotals[word];
        const unseen = Math.log(SMOOTHING / (others + SMOOTHING));
        for (let row = start[set]; row < start[set + 1]; row++) {
          const ending = english.classOfWord[candidates[row]];
          const seen = affixCounts[ending] - ownCounts[ending];
          column[row] = unseen;
          if (seen <= 0) continue;
          const prior = (endingTotals[ending] - ownCounts[ending] + 1) / total;
          column[row] = Math.log((seen / prior + SMOOTHING) / (others + SMOOTHING));
        }
      }
      return [column];
    },
  };
}
