import type { SignalName, WordTable } from '../signals/evidence';
import { combineFeatures, pairFeature, type Feature } from './feature';

/** A signal's own score, or 0 where it has none. */
export function signalScore(signal: SignalName): Feature {
  return {
    names: [signal],
    prepare: () => (block) => {
      const column = block.scores[signal]?.slice() ?? new Float32Array(block.candidates.length);
      for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) column[row] = 0;
      return [column];
    },
  };
}

const meanLength = pairFeature('mean-length', ({ foreign, english }) => {
  const [foreignLength, englishLength] = [foreign, english].map(({ vocabulary }) =>
    Float64Array.from(vocabulary.words, (word) => [...word].length),
  );
  return (word, candidate) => (foreignLength[word] + englishLength[candidate]) / 2;
});

/** A pair that no edit list holds is taken to have nothing in common. */
export const editDistance: Feature = {
  names: ['edit'],
  prepare(context) {
    const meanLengthsOf = meanLength.prepare(context);
    return (block) => {
      const [column] = meanLengthsOf(block);
      const listed = block.scores.edit ?? [];
      for (let row = 0; row < listed.length; row++) if (!Number.isNaN(listed[row])) column[row] = listed[row];
      return [column];
    };
  },
};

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

const affixSignals = (['prefix', 'suffix'] as const).flatMap((affix) =>
  (['wiki-context', 'wiki-topic', 'crawls-context', 'crawls-time'] as const).map((name) => `${affix}-${name}` as const),
);

/** Irvine and Callison-Burch's 18 features, in the order that numbers them in `.data` files. */
export const paperFeatures = combineFeatures([
  signalScore('crawls-context'),
  editDistance,
  signalScore('crawls-time'),
  signalScore('wiki-context'),
  signalScore('wiki-topic'),
  ...affixSignals.map(signalScore),
  identicalWords,
  frequencyDifference,
  candidateRarity,
  burstinessRatio,
  idfRatio,
]);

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
