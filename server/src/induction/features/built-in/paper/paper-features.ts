import { concreteType } from '../../../../factory/declare-type';
import { member } from '../../../../factory/member';
import { proposersAmong, wordSignalNames, type SignalName, type WordTable } from '../../../signals/evidence';
import { describeGrouping } from '../../../signals/word-classes';
import { mapPairs } from '../../../similarity/pairs';
import { combineFeatures, pairFeature, type Feature } from '../../feature';
import { declarePlainFeature, explainByName, featureType, type FeatureDeclaration } from '../../feature-type';

/**
 * A signal's raw score. A missing score becomes 0, except for `edit`, where it becomes the mean length of the two
 * words.
 */
export function signalScore(name: SignalName): Feature {
  return {
    prepare({ evidence, seed }) {
      const signals = evidence.signals(seed);
      const signal = signals.find((each) => each.name === name);
      const [foreignLength, englishLength] = [evidence.foreign, evidence.english].map(({ vocabulary }) =>
        Float32Array.from(name === 'edit' ? vocabulary.words : [], (word) => [...word].length),
      );
      return {
        names: [name],
        proposers: proposersAmong(signals),
        async columns(pairs) {
          const scores = (await signal?.score(pairs)) ?? new Float32Array(pairs.candidates.length).fill(NaN);
          if (name !== 'edit') return [zeroForNaN(scores)];
          return [
            mapPairs(pairs, (word, candidate, row) =>
              Number.isNaN(scores[row]) ? (foreignLength[word] + englishLength[candidate]) / 2 : scores[row],
            ),
          ];
        },
      };
    },
  };
}

export const identicalWords = pairFeature('identical', ({ foreign, english }) => {
  const sameInEnglish = Int32Array.from(foreign.vocabulary.words, (word) => english.vocabulary.idOf(word));
  return (word, candidate) => (sameInEnglish[word] === candidate ? 1 : 0);
});

export const frequencyDifference = pairFeature('frequency-difference', ({ foreign, english }) => {
  const logOf = (count: number): number => (count > 0 ? Math.log(count) : 0);
  const foreignLog = foreign.count.map(logOf);
  const englishLog = english.count.map((count) => logOf((count * foreign.totalCount) / english.totalCount));
  return (word, candidate) =>
    foreign.count[word] > 0 ? Math.abs(foreignLog[word] - englishLog[candidate]) : englishLog[candidate];
});

export const candidateRarity = pairFeature('candidate-rarity', ({ english }) => {
  const rarity = english.count.map((count) => (count > 0 ? 1 / Math.log(count + 1) : 1));
  return (_, candidate) => rarity[candidate];
});

export const burstinessRatio = smallerRatio('burstiness-ratio', (table) => table.burstiness);
export const idfRatio = smallerRatio('idf-ratio', (table) => table.idf);

/** In the order of the paper's features. */
export const signalNames: readonly SignalName[] = [
  ...(['crawls-context', 'edit', 'crawls-time', 'wiki-context', 'wiki-topic'] as const),
  ...(['prefix', 'suffix'] as const).flatMap((affix) => wordSignalNames.map((name) => `${affix}-${name}` as const)),
];

/** Irvine and Callison-Burch's 18 features, in the order in which `.data` files number them. */
export const paperFeatures = combineFeatures([
  ...signalNames.map(signalScore),
  identicalWords,
  frequencyDifference,
  candidateRarity,
  burstinessRatio,
  idfRatio,
]);

/** For `.data` files that come without names. */
export const paperFeatureNames: readonly string[] = [
  ...signalNames,
  ...['identical', 'frequency-difference', 'candidate-rarity', 'burstiness-ratio', 'idf-ratio'],
];

const explainSignal = explainByName({
  edit: 'How many letters must change to turn one into the other',
  'wiki-context': 'How alike the words around the two are',
  'crawls-context': 'How alike the words around the two are, in the dated text',
  'wiki-topic': 'How much the two occur in the same pairs of documents',
  'crawls-time': 'How much the two occur on the same days',
});

export const paperDeclarations: readonly FeatureDeclaration[] = [
  declarePlainFeature(
    'PaperFeatures',
    paperFeatures,
    "Irvine and Callison-Burch's 18 features: every `Signal`, and the five features that follow it here.",
    {},
  ),
  {
    type: concreteType(featureType, 'Signal', {
      description: "The score of one of the paper's signals, from Babel's lists or from corpora.",
      members: { name: member.string({ required: true, choices: signalNames, description: 'Which signal.' }) },
      create: ({ name }) => signalScore(name),
    }),
    explain(column) {
      const [, affix, signal = column] = /^(prefix|suffix)-(.+)$/.exec(column) ?? [];
      const meaning = explainSignal(signal);
      return meaning && affix ? `${meaning}, ${describeGrouping(affix)}` : meaning;
    },
  },
  declarePlainFeature(
    'IdenticalWords',
    identicalWords,
    '1 if the two words are spelled the same.',
    {
      identical: 'Whether the two are spelled the same',
    },
    'spelling',
  ),
  declarePlainFeature(
    'FrequencyDifference',
    frequencyDifference,
    'The distance between the log frequencies.',
    {
      'frequency-difference': 'How much the two differ in how common they are',
    },
    'frequency',
  ),
  declarePlainFeature(
    'CandidateRarity',
    candidateRarity,
    "1 / ln(the candidate's count + 1).",
    {
      'candidate-rarity': 'How rare the candidate is',
    },
    'frequency',
  ),
  declarePlainFeature('BurstinessRatio', burstinessRatio, 'The smaller ratio of the two burstiness values.', {
    'burstiness-ratio': 'Whether the two are equally concentrated in the documents that hold them',
  }),
  declarePlainFeature('IdfRatio', idfRatio, 'The smaller ratio of the two inverse document frequencies.', {
    'idf-ratio': 'Whether the two occur in a similar share of the documents',
  }),
];

function smallerRatio(name: string, statisticOf: (table: WordTable) => Float64Array): Feature {
  return pairFeature(name, ({ foreign, english }) => {
    const [foreignValues, englishValues] = [statisticOf(foreign), statisticOf(english)];
    return (word, candidate) => {
      const a = foreignValues[word];
      const b = englishValues[candidate];
      return a === 0 || b === 0 ? 0 : Math.min(a / b, b / a);
    };
  });
}

function zeroForNaN(column: Float32Array): Float32Array {
  for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) column[row] = 0;
  return column;
}
