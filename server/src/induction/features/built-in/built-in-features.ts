import type { FeatureReason } from '../../../protocol/run';
import { evidenceKinds } from '../evidence-kinds';
import type { FeatureDeclaration } from '../feature-type';
import { defaultFeaturesDeclaration } from './default-features';
import { affixAgreementDeclaration } from './dictionary/affix-agreement';
import { glossUseDeclaration } from './dictionary/gloss-use';
import { relativesDeclaration } from './dictionary/relatives';
import { paperDeclarations } from './paper/paper-features';
import { parallelDeclarations } from './parallel/parallel-features';
import { selfLearningDeclaration } from './self-learning/self-learning';
import {
  contextSimilarityDeclaration,
  documentSimilarityDeclaration,
  lineSimilarityDeclaration,
} from './similarity/corpus-similarities';
import { spellingSimilarityDeclaration } from './spelling/spelling-similarity';
import { inflectedFormsDeclaration } from './dictionary/inflected-forms';
import { wordStatisticsDeclaration } from './statistics/word-statistics';
import { vectorSimilarityDeclaration } from './vectors/vector-similarity';

/** To add a feature, declare it in a file of its own and list it here. The manual lists them in this order. */
export const builtInFeatures: readonly FeatureDeclaration[] = [
  defaultFeaturesDeclaration,
  contextSimilarityDeclaration,
  documentSimilarityDeclaration,
  lineSimilarityDeclaration,
  spellingSimilarityDeclaration,
  vectorSimilarityDeclaration,
  relativesDeclaration,
  affixAgreementDeclaration,
  glossUseDeclaration,
  wordStatisticsDeclaration,
  inflectedFormsDeclaration,
  selfLearningDeclaration,
  ...parallelDeclarations,
  ...paperDeclarations,
];

/** Describes in plain words what a column of a built-in feature measures. Empty for any other column. */
export function explainColumn(column: string): Pick<FeatureReason, 'meaning' | 'evidence'> {
  for (const { explain, evidence } of builtInFeatures) {
    const meaning = explain(column);
    if (meaning !== undefined) return { meaning, evidence: evidence && evidenceKinds[evidence] };
  }
  return {};
}
