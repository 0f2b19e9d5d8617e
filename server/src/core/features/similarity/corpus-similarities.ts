import type { CorpusPair } from '../../signals/corpora/corpus-pairs';
import { buildSpace } from '../../signals/corpora/count-vectors';
import { translationProjection, type Projection } from '../../signals/corpora/projections';
import { labelOf, type Grouping } from '../../signals/corpora/word-classes';
import { combinePrepared, type Feature, type FeatureContext, type PreparedFeature } from '../feature';
import { onceFor } from '../once-for-evidence';
import { searchSpace, similarityColumns } from './similarity-columns';

/** A guess at least this likely joins the seed. */
export const CONFIDENT = 0.4;

export interface SimilaritySettings extends Grouping {
  /** How many of its nearest English words, or classes, it proposes for each word. */
  readonly proposals: number;
}

/** Words are alike if their neighbours translate each other. */
export function contextSimilarity({ proposals, ...grouping }: SimilaritySettings): Feature {
  return forEachCorpusPair(async (pair, context) => {
    const projection = contextProjection(pair, context);
    const space = await buildSpace(
      pair,
      { columns: 'neighbours', projection, grouping, weighting: 'ppmi' },
      context.workers,
    );
    const name = `${pair.collection}-ppmi${labelOf(grouping)}`;
    return similarityColumns(name, await searchSpace(space, context), proposals, context);
  });
}

/** Words are alike if they occur in linked documents, or on the same days. */
export function documentSimilarity({ proposals, ...grouping }: SimilaritySettings): Feature {
  return forEachCorpusPair(async (pair, context) => {
    const { projection } = pair.documentSignal;
    if (!projection) return combinePrepared([]);
    const name = `${pair.collection}-documents${labelOf(grouping)}`;
    const searched = onceFor(context.evidence, name, async () => {
      const recipe = { columns: 'byDocument', projection, grouping, weighting: 'damped' } as const;
      return searchSpace(await buildSpace(pair, recipe, context.workers), context);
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
          "Context and document similarities need corpora, and are left out with Babel's lists.",
        );
      }
      return combinePrepared(await Promise.all(corpora.map((pair) => prepare(pair, context))));
    },
  };
}

/** A context word stands for its translations in the seed; failing that, for a confident guess, or for itself. */
function contextProjection({ counts }: CorpusPair, { seed, guesses, evidence }: FeatureContext): Projection {
  const guessFor = (word: string): string | undefined => {
    const id = evidence.foreign.vocabulary.idOf(word);
    if (!guesses || id < 0 || guesses.start[id + 1] === guesses.start[id]) return undefined;
    const best = guesses.start[id];
    return guesses.value[best] >= CONFIDENT ? evidence.english.vocabulary.words[guesses.column[best]] : undefined;
  };
  const translations = counts.foreign.words.map((word) => {
    const known = seed.translationsOf(word);
    return known.length > 0 ? known : [guessFor(word) ?? word];
  });
  return translationProjection(translations, counts.english.words);
}
