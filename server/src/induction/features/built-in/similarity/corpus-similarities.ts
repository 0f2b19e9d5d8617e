import { concreteType } from '../../../../factory/declare-type';
import { member } from '../../../../factory/member';
import { Dictionary } from '../../../../inputs/dictionary/dictionary';
import { mapSides } from '../../../../inputs/words/sides';
import { buildSpace } from '../../../signals/corpora/count-vectors';
import { matchLinesTask } from '../../../signals/corpora/match-lines';
import type { CorpusPair } from '../../../signals/corpus-pairs';
import { type Projection, translationProjection } from '../../../signals/projections';
import { type Grouping, labelOf } from '../../../signals/word-classes';
import { combinePrepared, type Feature, type FeatureContext, type PreparedFeature } from '../../feature';
import { type FeatureDeclaration, featureType } from '../../feature-type';
import { cacheFor } from '../../shared-work';
import { type SearchedSpace, searchOrShortlist, searchSpace } from './searched-space';
import { explainSimilarity, proposalsMember, similarityColumns } from './similarity-columns';

/** A guess with at least this probability is treated as a pair of the seed dictionary. */
export const MIN_CONFIDENT_PROBABILITY = 0.4;

/** A wrong guess does less harm in matching lines, where the other words of the line outvote it. */
const MIN_MATCHING_PROBABILITY = 0.2;
/** How many neighbours the document search keeps. It is fixed, so that the draft and the final features share one search. */
const DOCUMENT_LIST_LENGTH = 80;

export interface SimilaritySettings extends Grouping {
  /** How many of each word's nearest English words, or word classes, become candidates. */
  readonly proposals: number;
}

const members = {
  prefix: member.int({ default: 0, minimum: 0, description: 'Words that share this many first letters count as one.' }),
  suffix: member.int({ default: 0, minimum: 0, description: 'Words that share this many last letters count as one.' }),
  proposals: proposalsMember,
};

export const contextSimilarityDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'ContextSimilarity', {
    description: 'The cosine of PPMI context vectors, projected through the dictionary. It needs corpora.',
    members,
    create: contextSimilarity,
  }),
  explain: explainSimilarity({
    'wiki-ppmi': 'How alike the words around the two are',
    'crawls-ppmi': 'How alike the words around the two are, in the dated text',
  }),
  evidence: 'context',
};

export const documentSimilarityDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'DocumentSimilarity', {
    description: 'The cosine of damped counts in linked documents, or in bins of three days. It needs corpora.',
    members,
    create: documentSimilarity,
  }),
  explain: explainSimilarity({
    'wiki-documents': 'How much the two occur in the same pairs of documents',
    'crawls-documents': 'How much the two occur on the same days',
  }),
  evidence: 'documents',
};

export const lineSimilarityDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'LineSimilarity', {
    description:
      "The cosine of damped counts in the lines of linked documents that match best. The draft's guesses match the lines, so it works only among the `features` of `SelfLearning`.",
    members,
    create: lineSimilarity,
  }),
  explain: explainSimilarity({ 'wiki-lines': 'How much the two occur in lines that say the same' }),
  evidence: 'segments',
};

/** Two words are similar if their context words are translations of each other. */
export function contextSimilarity({ proposals, ...grouping }: SimilaritySettings): Feature {
  return forEachCorpusPair(async (pair, context) => {
    const { guesses, sharing, workers } = context;
    const name = `${pair.collection}-ppmi${labelOf(grouping)}`;
    async function searchWith(seed: Dictionary): Promise<SearchedSpace> {
      const projection = contextProjection(pair, seed, context);
      const space = await buildSpace(pair, { columns: 'neighbours', projection, grouping, weighting: 'ppmi' }, workers);
      return searchOrShortlist(space, proposals, context);
    }
    const searched =
      guesses && sharing?.includesContexts
        ? cacheFor(guesses, `${name} ${proposals}`, () => searchWith(sharing.seed))
        : searchWith(context.seed);
    return similarityColumns(name, await searched, proposals, context);
  });
}

/** Two words are similar if they occur in linked documents, or on the same days. */
export function documentSimilarity({ proposals, ...grouping }: SimilaritySettings): Feature {
  return forEachCorpusPair(async (pair, context) => {
    const { projection } = pair.documentSignal;
    if (!projection) return combinePrepared([]);
    const name = `${pair.collection}-documents${labelOf(grouping)}`;
    const searched = cacheFor(context.evidence, name, async () => {
      const recipe = { columns: 'byDocument', projection, grouping, weighting: 'damped' } as const;
      return searchSpace(await buildSpace(pair, recipe, context.workers), DOCUMENT_LIST_LENGTH, context);
    });
    return similarityColumns(name, await searched, proposals, context);
  });
}

/** Two words are similar if they occur in lines of linked documents that say much the same. */
export function lineSimilarity({ proposals, ...grouping }: SimilaritySettings): Feature {
  return forEachCorpusPair(async (pair, context) => {
    const { guesses, workers } = context;
    const { name: signal, projection: documents } = pair.documentSignal;
    const { foreign, english } = mapSides(pair.counts, ({ lines }) => lines);
    if (!guesses)
      context.onWarning('needs-guesses', 'Line similarity is skipped, because it needs the guesses of `SelfLearning`.');
    if (!documents || signal !== 'wiki-topic' || !guesses || !foreign || !english) return combinePrepared([]);
    const name = `wiki-lines${labelOf(grouping)}`;
    // Match lines without the seed. Otherwise a training word's own entry would leak its translation into this feature.
    const projection = cacheFor(guesses, 'matched lines', () => {
      const words = contextProjection(pair, new Dictionary([]), context, MIN_MATCHING_PROBABILITY);
      return workers.run(matchLinesTask, { lines: { foreign, english }, documents, words });
    });
    const searched = cacheFor(guesses, `${name} ${proposals}`, async () => {
      const recipe = {
        columns: { foreign, english },
        projection: await projection,
        grouping,
        weighting: 'damped',
      } as const;
      return searchOrShortlist(await buildSpace(pair, recipe, workers), proposals, context);
    });
    return similarityColumns(name, await searched, proposals, context);
  });
}

function forEachCorpusPair(prepare: (pair: CorpusPair, context: FeatureContext) => Promise<PreparedFeature>): Feature {
  return {
    async prepare(context) {
      const { corpora } = context.evidence;
      if (corpora.length === 0) {
        context.onWarning(
          'needs-corpora',
          "Context and document similarities are skipped, because they need corpora and this run uses Babel's lists.",
        );
      }
      return combinePrepared(await Promise.all(corpora.map((pair) => prepare(pair, context))));
    },
  };
}

/**
 * Maps each context word to its translations in the seed. Falls back to a confident guess, and then to the word itself.
 */
function contextProjection(
  { counts }: CorpusPair,
  seed: Dictionary,
  { guesses, evidence }: FeatureContext,
  minProbability = MIN_CONFIDENT_PROBABILITY,
): Projection {
  const guessFor = (word: string): string | undefined => {
    const id = evidence.foreign.vocabulary.idOf(word);
    if (!guesses || id < 0 || guesses.start[id + 1] === guesses.start[id]) return undefined;
    const best = guesses.start[id];
    return guesses.value[best] >= minProbability ? evidence.english.vocabulary.words[guesses.column[best]] : undefined;
  };
  const translations = counts.foreign.words.map((word) => {
    const known = seed.translationsOf(word);
    return known.length > 0 ? known : [guessFor(word) ?? word];
  });
  return translationProjection(translations, counts.english.words);
}
