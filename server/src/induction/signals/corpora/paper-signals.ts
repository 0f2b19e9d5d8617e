import { mapCells, rowSums } from '../../../base/collections/sparse-matrix';
import type { Workers } from '../../../base/threads/task';
import type { Dictionary } from '../../../inputs/dictionary/dictionary';
import { mapSides } from '../../../inputs/words/sides';
import type { Config } from '../../../settings/config-options';
import { findCosineLists } from '../../similarity/cosine-lists';
import { type CosineSpace, cosinesTask } from '../../similarity/cosine-space';
import { indexedSearch, type SearchLimits } from '../../similarity/nearest-rows';
import { stripExtraFields } from '../../similarity/pairs';
import { affixesOf } from '../affix-settings';
import type { CorpusPair } from '../corpus-pairs';
import type { Signal, wordSignalNames } from '../evidence';
import { type Projection, translationProjection } from '../projections';
import { buildSpace, type SpaceRecipe } from './count-vectors';

/** How many candidates each signal proposes for a word. */
export const LIST_LENGTH = 100;
const AFFIX_LENGTH = 5;
/** The paper compares every pair of words. These limits do so for a vocabulary of the paper's size. */
const limits: SearchLimits = { ...indexedSearch, exactTargets: 16_384 };

/** The context signal and the topic or time signal, for whole words and for each affix that the config enables. */
export function cosineSignals(pair: CorpusPair, seed: Dictionary, config: Config, workers: Workers): Signal[] {
  const signalsOf = (
    name: (typeof wordSignalNames)[number],
    columns: SpaceRecipe['columns'],
    projection: Projection,
  ): Signal[] =>
    [{ affix: undefined, proposes: true }, ...affixesOf(config)].map(({ affix, proposes }) => {
      const recipe = {
        columns,
        projection,
        grouping: affix ? { [affix]: AFFIX_LENGTH } : {},
        weighting: 'counts',
      } as const;
      let built: Promise<CosineSpace> | undefined;
      const space = (): Promise<CosineSpace> => (built ??= buildSpace(pair, recipe, workers));
      return {
        name: affix ? `${affix}-${name}` : name,
        proposes,
        lists: async (words) => [await findCosineLists(await space(), words, LIST_LENGTH, limits, workers)],
        score: async (pairs) => workers.run(cosinesTask, { space: await space(), pairs: stripExtraFields(pairs) }),
      };
    });

  const { name, projection } = pair.documentSignal;
  return [
    ...signalsOf(`${pair.collection}-context`, 'neighbours', contextProjection(pair, seed)),
    ...(projection ? signalsOf(name, 'byDocument', projection) : []),
  ];
}

/** Rarer context words weigh more. */
function contextProjection({ counts }: CorpusPair, seed: Dictionary): Projection {
  const translations = counts.foreign.words.map((word) => seed.translationsOf(word));
  return mapSides(translationProjection(translations, counts.english.words), (projection, side) => {
    const frequencies = rowSums(counts[side].byDocument);
    return mapCells(projection, (_, word) => Math.log(frequencies[0] / frequencies[word]) + 1);
  });
}
