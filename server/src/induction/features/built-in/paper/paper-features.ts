import { concreteType } from '../../../../factory/declare-type';
import { member } from '../../../../factory/member';
import {
  proposersAmong,
  wordSignalNames,
  type Evidence,
  type SignalName,
  type WordTable,
} from '../../../signals/evidence';
import { describeGrouping } from '../../../signals/word-classes';
import { combineFeatures, type Feature } from '../../feature';
import { cacheFor } from '../../shared-work';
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
      const [foreignLength, englishLength] = [evidence.foreign, evidence.english].map((table) =>
        name === 'edit' ? lengthsOf(table) : new Float32Array(),
      );
      return {
        names: [name],
        proposers: proposersAmong(signals),
        async columns(pairs) {
          const { words, start, candidates } = pairs;
          if (name !== 'edit') {
            if (!signal) return [new Float32Array(candidates.length)];
            return [(await signal.scoreOrZero?.(pairs)) ?? zeroForNaN(await signal.score(pairs))];
          }
          const scores = (await signal?.score(pairs))?.slice() ?? new Float32Array(candidates.length).fill(NaN);
          words.forEach((word, set) => {
            const length = foreignLength[word];
            for (let row = start[set], end = start[set + 1]; row < end; row++)
              if (Number.isNaN(scores[row])) scores[row] = (length + englishLength[candidates[row]]) / 2;
          });
          return [scores];
        },
      };
    },
  };
}

export const identicalWords = columnFeature('identical', ({ foreign, english }) => (word, candidates, values) => {
  const same = english.vocabulary.idOf(foreign.vocabulary.words[word]);
  for (let i = candidates.indexOf(same); i >= 0; i = candidates.indexOf(same, i + 1)) values[i] = 1;
});

export const frequencyDifference = columnFeature('frequency-difference', ({ foreign, english }) => {
  const logOf = (count: number): number => (count > 0 ? Math.log(count) : 0);
  const englishLog = english.count.map((count) => logOf((count * foreign.totalCount) / english.totalCount));
  return (word, candidates, values) => {
    const own = logOf(foreign.count[word]);
    if (foreign.count[word] > 0)
      for (let i = 0; i < values.length; i++) values[i] = Math.abs(own - englishLog[candidates[i]]);
    else for (let i = 0; i < values.length; i++) values[i] = englishLog[candidates[i]];
  };
});

export const candidateRarity = columnFeature('candidate-rarity', ({ english }) => {
  const rarity = Float32Array.from(english.count, (count) => (count > 0 ? 1 / Math.log(count + 1) : 1));
  return (_, candidates, values) => {
    for (let i = 0; i < values.length; i++) values[i] = rarity[candidates[i]];
  };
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

/** Sets a value for each of a word's candidates. `values` starts as zeros. */
type FillValues = (word: number, candidates: Int32Array, values: Float32Array) => void;

/** A feature of one column, computed a word at a time. A call for each pair would cost more than the arithmetic. */
function columnFeature(name: string, prepare: (evidence: Evidence) => FillValues): Feature {
  return {
    prepare({ evidence }) {
      const fill = prepare(evidence);
      return {
        names: [name],
        columns({ words, start, candidates }) {
          const column = new Float32Array(candidates.length);
          words.forEach((word, set) =>
            fill(word, candidates.subarray(start[set], start[set + 1]), column.subarray(start[set], start[set + 1])),
          );
          return [column];
        },
      };
    },
  };
}

function smallerRatio(name: string, statisticOf: (table: WordTable) => Float64Array): Feature {
  return columnFeature(name, ({ foreign, english }) => {
    const [foreignValues, englishValues] = [statisticOf(foreign), statisticOf(english)];
    return (word, candidates, values) => {
      if (foreignValues[word] !== 0) fillRatios(foreignValues[word], englishValues, candidates, values);
    };
  });
}

const choices = new Float32Array(4);

function fillRatios(a: number, others: Float64Array, candidates: Int32Array, values: Float32Array): void {
  for (let i = 0; i < values.length; i++) {
    const b = others[candidates[i]];
    // Pick by index, because a branch would be mispredicted half the time. The last two choices stay 0.
    const ratio = (choices[0] = a / b);
    const inverse = (choices[1] = b / a);
    values[i] = choices[Number(inverse < ratio) + 2 * Number(b === 0)];
  }
}

function lengthsOf(table: WordTable): Float32Array {
  return cacheFor(table, 'lengths', () => Float32Array.from(table.vocabulary.words, (word) => [...word].length));
}

function zeroForNaN(column: Float32Array): Float32Array {
  for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) column[row] = 0;
  return column;
}
