import { concreteType } from '../../../../factory/declare-type';
import type { Sides } from '../../../../inputs/words/sides';
import { exhaustiveSearch } from '../../../similarity/nearest-rows';
import { combinePrepared, type Feature, type FeatureContext } from '../../feature';
import { type FeatureDeclaration, featureType } from '../../feature-type';
import { knownPairs } from '../dictionary/known-pairs';
import { MIN_CONFIDENT_PROBABILITY } from '../similarity/corpus-similarities';
import { listLengthFor, searchSpace } from '../similarity/searched-space';
import { explainSimilarity, proposalsMember, similarityColumns } from '../similarity/similarity-columns';
import { alignVectorsTask } from './align-vectors';

export const vectorSimilarityDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'VectorSimilarity', {
    description: "The cosine of the config's word vectors, `vecsrc` and `vectrg`, if it has them.",
    members: { proposals: proposalsMember },
    create: ({ proposals }) => vectorSimilarity(proposals),
  }),
  explain: explainSimilarity({ vectors: 'How near the two are in your word vectors' }),
  evidence: 'context',
};

/** The cosine of the user's word vectors, aligned using the known pairs. Adds no columns if there are no vectors. */
export function vectorSimilarity(proposals: number): Feature {
  return {
    async prepare(context) {
      const { vectors } = context.evidence;
      if (!vectors) return combinePrepared([]);
      const space = await context.workers.run(alignVectorsTask, { vectors, anchors: anchorsOf(context) });
      return similarityColumns(
        'vectors',
        await searchSpace(space, listLengthFor(proposals), context, exhaustiveSearch),
        proposals,
        context,
      );
    },
  };
}

function anchorsOf(context: FeatureContext): Sides<number>[] {
  const { start, column, value } = knownPairs(context).weights;
  const { foreign, english } = context.evidence;
  const anchors: Sides<number>[] = [];
  for (let word = 0; word < foreign.vocabulary.size; word++) {
    for (let cell = start[word]; cell < start[word + 1]; cell++) {
      if (value[cell] >= MIN_CONFIDENT_PROBABILITY && column[cell] < english.vocabulary.size)
        anchors.push({ foreign: word, english: column[cell] });
    }
  }
  return anchors;
}
