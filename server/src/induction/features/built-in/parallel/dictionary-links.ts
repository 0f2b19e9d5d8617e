import { DenseRow } from '../../../../base/collections/dense-row';
import { mapCells, withoutZeros } from '../../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import { countLinksTask, type LinkCounts } from '../../../alignment/link-counts';
import { mapPairs, type Pairs } from '../../../similarity/pairs';
import { dictionaryMatrix } from '../../labels';
import { type ColumnsOf, declareLinkFeature, type LinkContext, perOccurrence } from './link-feature';

const columns = {
  'guided-links': {
    meaning: "How often the two are linked, when the dictionary's other words guide the aligner",
    hasGap: true,
  },
  'gloss-of-relative': {
    meaning: 'How alike this word is to a dictionary word that has the candidate as its gloss',
    hasGap: true,
  },
  'gloss-stem-of-relative': {
    meaning: 'How alike this word is to a dictionary word whose gloss starts like the candidate',
    hasGap: true,
  },
  'candidate-is-gloss': { meaning: 'How many other dictionary words have the candidate as a gloss', hasGap: true },
  'stem-is-gloss': { meaning: 'How many other dictionary words have a gloss that starts like the candidate' },
  'dictionary-size': { meaning: 'How large the dictionary is' },
};

/** A gloss that many words have says little about any of them. */
const MAX_WORDS_PER_GLOSS = 60;

export const dictionaryLinks = declareLinkFeature(
  'DictionaryLinks',
  'glosses',
  'The links of an alignment that has the dictionary as its prior, and the glosses of words that are spelled like this one.',
  columns,
  (context, halves: LinkCounts[]) => {
    const [guided, glosses] = [prepareGuidedLinks(context, halves), prepareGlosses(context)];
    return (pairs) => [guided(pairs), ...glosses(pairs)];
  },
  alignWithHalves,
);

/** A word's own entry must not guide its links. So half of the words guide the other half, and the reverse. */
async function alignWithHalves({ seed, evidence, text, workers }: Omit<LinkContext, 'tables'>): Promise<LinkCounts[]> {
  if (seed.size === 0) return [];
  const known = dictionaryMatrix(seed, evidence);
  const alignment = await text.alignment();
  return Promise.all(
    [0, 1].map(async (half) => {
      const others = withoutZeros(mapCells(known, (_, word) => Number(word % 2 !== half)));
      return workers.run(countLinksTask, { bitext: text.bitext, links: await alignment.realign(others) });
    }),
  );
}

function prepareGuidedLinks(
  { text, tables }: LinkContext,
  halves: readonly LinkCounts[],
): (pairs: Pairs) => Float32Array {
  const rows = [0, 1].map((half) => {
    const { agreed } = halves.at(half) ?? tables.counts.stems;
    return new DenseRow(mapCells(perOccurrence(agreed, text.tokenCounts.foreign), Math.sqrt));
  });
  return (pairs) => mapPairs(pairs, (word, candidate) => rows[word % 2].load(word)[candidate]);
}

function prepareGlosses({ seed, evidence, tables }: LinkContext): ColumnsOf {
  const { foreign, english } = evidence;
  const stemOf = tables.alignment.beginnings.english;
  const grams = new Vocabulary();
  const gramsOf = (word: string, idOf: (gram: string) => number): number[] => [
    ...new Set(Array.from(word, (_, i) => idOf(` ${word} `.slice(i, i + 3)))),
  ];
  const entriesByStem: { word: number; gloss: number; grams: number[] }[][] = Array.from(stemOf, () => []);
  for (const [word, translation] of seed.pairs()) {
    const gloss = english.vocabulary.idOf(translation);
    if (gloss >= 0 && entriesByStem[stemOf[gloss]].length < MAX_WORDS_PER_GLOSS)
      entriesByStem[stemOf[gloss]].push({
        word: foreign.vocabulary.idOf(word),
        gloss,
        grams: gramsOf(word, (gram) => grams.add(gram)),
      });
  }
  const holderOf = new Int32Array(grams.size).fill(-1);

  return ({ words, start, candidates }) => {
    const [same, stem, isGloss, stemIsGloss, size] = [0, 1, 2, 3, 4].map(() => new Float32Array(candidates.length));
    if (seed.size === 0) return [same, stem, isGloss, stemIsGloss, size];
    words.forEach((word, set) => {
      const own = gramsOf(foreign.vocabulary.words[word], (gram) => grams.idOf(gram));
      const ownLength = foreign.vocabulary.words[word].length;
      for (const gram of own) if (gram >= 0) holderOf[gram] = word;
      for (let row = start[set]; row < start[set + 1]; row++) {
        let [holders, stemHolders] = [0, 0];
        for (const entry of entriesByStem[stemOf[candidates[row]]]) {
          if (entry.word === word) continue;
          stemHolders++;
          let shared = 0;
          for (const gram of entry.grams) if (holderOf[gram] === word) shared++;
          const likeness = (2 * shared) / (ownLength + entry.grams.length);
          stem[row] = Math.max(stem[row], likeness);
          if (entry.gloss !== candidates[row]) continue;
          same[row] = Math.max(same[row], likeness);
          holders++;
        }
        isGloss[row] = Math.log1p(holders);
        stemIsGloss[row] = Math.log1p(stemHolders);
      }
      size.fill(
        Math.log1p((seed.size - Number(seed.has(foreign.vocabulary.words[word]))) / 100),
        start[set],
        start[set + 1],
      );
    });
    return [same, stem, isGloss, stemIsGloss, size];
  };
}
