import { mapCells, withoutZeros } from '../../../../base/collections/sparse-matrix';
import { combineFeatures, combinePrepared, type Feature } from '../../feature';
import { declarePlainFeature, type FeatureDeclaration } from '../../feature-type';
import { affixAgreement } from '../dictionary/affix-agreement';
import { wordStatistics } from '../statistics/word-statistics';
import { dictionaryLinks } from './dictionary-links';
import { perOccurrence } from './link-feature';
import { linkedSpelling } from './linked-spelling';
import { sharedSegments } from './shared-segments';
import { sharedStems } from './shared-stems';
import { wordForms } from './word-forms';
import { wordLinks } from './word-links';

/** A pair counts as known, for the agreement of endings, if it has this share of the word's links. */
const MIN_SHARE_OF_LINKS = 0.3;

const linkFeatures = [wordLinks, sharedSegments, sharedStems, linkedSpelling, wordForms, dictionaryLinks];

/** `AffixAgreement`, which also learns from the aligner's surest pairs. So it works with no dictionary. */
const linkedAffixAgreement: Feature = {
  async prepare(context) {
    const text = context.evidence.parallel;
    if (!text) return combinePrepared([]);
    const shares = perOccurrence((await text.links()).meanLinks, text.tokenCounts.foreign);
    const guesses = withoutZeros(mapCells(shares, (share) => (share >= MIN_SHARE_OF_LINKS ? Math.min(1, share) : 0)));
    return affixAgreement.prepare({ ...context, guesses });
  },
};

/** None of these knows any language, so one model serves all. */
export const parallelFeatures = combineFeatures([
  ...linkFeatures.map(({ feature }) => feature),
  linkedAffixAgreement,
  wordStatistics,
]);

export const parallelDeclarations: readonly FeatureDeclaration[] = [
  declarePlainFeature(
    'ParallelFeatures',
    parallelFeatures,
    'The default features for parallel text: the six that follow it here, `AffixAgreement` over the linked words, and `WordStatistics`.',
    {},
  ),
  ...linkFeatures.map(({ declaration }) => declaration),
];
