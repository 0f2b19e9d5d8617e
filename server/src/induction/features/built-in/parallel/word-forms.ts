import { tally } from '../../../../base/collections/tally';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import { normalizeWord } from '../../../../inputs/words/normalize-word';
import { mapSides, type Side } from '../../../../inputs/words/sides';
import type { ParallelText } from '../../../signals/parallel/parallel-text';
import { groupWords } from '../../../signals/word-classes';
import { mapPairs, ofCandidates, ofWords } from '../../../similarity/pairs';
import { cacheFor } from '../../shared-work';
import { declareLinkFeature } from './link-feature';

const MAX_SUFFIX_LENGTH = 3;
const MIN_BASE_LENGTH = 3;
/** An ending is a suffix if it turns this share of the words into other words. */
const MIN_SHARE_WITH_SUFFIX = 0.006;
/** A class of words needs about this many expected glosses to show a preference of the dictionary. */
const SMOOTHING = 5;

const columns = {
  'candidate-has-base': { meaning: 'Whether the candidate is another word with a suffix added' },
  'candidate-is-base': { meaning: 'Whether other words are the candidate with a suffix added' },
  'word-has-base': { meaning: 'Whether the word is another word with a suffix added' },
  'gloss-suffix': { meaning: "How much the dictionary's glosses favour the candidate's suffix, or its lack of one" },
  'gloss-ending': { meaning: "How much the dictionary's glosses favour the candidate's last letters" },
  'glosses-are-bases': { meaning: "How much the dictionary's glosses favour words without a suffix" },
  'word-capitalised': { meaning: 'How often the word has a capital inside a sentence, as a name does' },
  'candidate-capitalised': { meaning: 'How often the candidate has a capital inside a sentence, as a name does' },
  'capitals-differ': { meaning: 'Whether only one of the two is written as a name' },
};

/** Some dictionaries gloss with base forms, and others with the forms of the text. This learns which from the dictionary. */
export const wordForms = declareLinkFeature(
  'WordForms',
  'form',
  "Whether the two words are base forms or names, and which forms the dictionary's glosses favour. Suffixes are learned from the text.",
  columns,
  ({ evidence, seed, text }) => {
    const { suffixes, capitals } = cacheFor(evidence, 'word forms', () => ({
      suffixes: mapSides(evidence, ({ vocabulary }) => findSuffixes(vocabulary)),
      capitals: mapSides(evidence, ({ vocabulary }, side) => capitalisedShares(text, vocabulary, side)),
    }));
    const { english } = evidence;
    const hasBase = mapSides(suffixes, ({ suffixOf }) => Float64Array.from(suffixOf, (suffix) => Number(suffix > 0)));
    const groupings = [
      suffixes.english.suffixOf,
      groupWords(english.vocabulary.words, [], { suffix: 2 }).classOfWord,
      Int32Array.from(hasBase.english),
    ];
    // A word's own entry must not count, so each half of the words sees the glosses of the other half.
    const preferences = [0, 1].map((half) => {
      const isGloss = new Uint8Array(english.vocabulary.size);
      for (const [word, gloss] of seed.pairs()) {
        const id = english.vocabulary.idOf(gloss);
        if (id >= 0 && evidence.foreign.vocabulary.idOf(word) % 2 !== half) isGloss[id] = 1;
      }
      const [bySuffix, byEnding, byHasBase] = groupings.map((groupOf) =>
        glossPreference(isGloss, english.count, groupOf),
      );
      return [
        bySuffix,
        byEnding,
        byHasBase.fill(byHasBase[hasBase.english.indexOf(0)] - (byHasBase[hasBase.english.indexOf(1)] ?? 0)),
      ];
    });
    const hasCapitals = capitals.foreign.some((share) => share > 0);

    return (pairs) => {
      const [own, other] = [ofWords(capitals.foreign, pairs), ofCandidates(capitals.english, pairs)];
      return [
        ofCandidates(hasBase.english, pairs),
        ofCandidates(suffixes.english.derivedForms, pairs),
        ofWords(hasBase.foreign, pairs),
        ...groupings.map((_, i) => mapPairs(pairs, (word, candidate) => preferences[word % 2][i][candidate])),
        own,
        other,
        own.map((share, row) => (hasCapitals ? Math.abs(share - other[row]) : 0)),
      ];
    };
  },
);

/** For each word: the number of its suffix, or 0, and the logarithm of how many words are it with a suffix. */
function findSuffixes(vocabulary: Vocabulary): { suffixOf: Int32Array; derivedForms: Float64Array } {
  const analyses = vocabulary.words.flatMap((word, id) => {
    const found = [];
    for (let length = 1; length <= MAX_SUFFIX_LENGTH && word.length - length >= MIN_BASE_LENGTH; length++) {
      const base = vocabulary.idOf(word.slice(0, -length));
      if (base >= 0) found.push({ id, base, suffix: word.slice(-length) });
    }
    return found;
  });
  const productive = tally(analyses.map(({ suffix }) => suffix)).filter(
    ([, count]) => count >= MIN_SHARE_WITH_SUFFIX * vocabulary.size,
  );
  const suffixes = new Vocabulary(productive.map(([suffix]) => suffix));
  const [suffixOf, derivedForms] = [new Int32Array(vocabulary.size), new Float64Array(vocabulary.size)];
  for (const { id, base, suffix } of analyses) {
    if (suffixes.idOf(suffix) < 0) continue;
    suffixOf[id] ||= suffixes.idOf(suffix) + 1;
    derivedForms[base]++;
  }
  return { suffixOf, derivedForms: derivedForms.map(Math.log1p) };
}

/** For each word: the log ratio of the glosses in its group to the number that the frequencies of the group's words predict. */
function glossPreference(isGloss: Uint8Array, counts: Float64Array, groupOf: Int32Array): Float64Array {
  const bandOf = Int32Array.from(counts, (count) => Math.log2(count + 1));
  const [bandSizes, bandGlosses] = [new Float64Array(64), new Float64Array(64)];
  bandOf.forEach((band, word) => {
    bandSizes[band]++;
    bandGlosses[band] += isGloss[word];
  });
  const [observed, expected] = [0, 1].map(() => new Float64Array(groupOf.length + 1).fill(SMOOTHING));
  groupOf.forEach((group, word) => {
    observed[group] += isGloss[word];
    expected[group] += bandGlosses[bandOf[word]] / bandSizes[bandOf[word]];
  });
  return Float64Array.from(groupOf, (group) => Math.log(observed[group] / expected[group]));
}

/** For each word: the share of its occurrences that have a capital and follow another word. */
function capitalisedShares({ segments, tokenCounts }: ParallelText, vocabulary: Vocabulary, side: Side): Float64Array {
  const texts = segments.map(({ text, translation }) => (side === 'foreign' ? text : translation));
  const shares = new Float64Array(vocabulary.size);
  for (const [spelling, count] of tally(texts.join('\n').match(/\p{Lu}(?<=[\p{L}\p{M},] .)[\p{L}\p{M}]*/gu) ?? [])) {
    const id = vocabulary.idOf(normalizeWord(spelling));
    if (id >= 0) shares[id] = Math.min(1, shares[id] + count / (tokenCounts[side][id] || 1));
  }
  return shares;
}
