// How many of the right translations that the exhaustive search proposes for wiki-es's words the index proposes too.
import { inlineWorkers } from '../../server/src/base/threads/task';
import { letterGramsTask } from '../../server/src/induction/features/built-in/spelling/letter-grams';
import { dictionaryMatrix, lossOf } from '../../server/src/induction/features/labels';
import { readCorpusEvidence } from '../../server/src/induction/signals/corpora/corpus-evidence';
import { buildSpace } from '../../server/src/induction/signals/corpora/count-vectors';
import { transliterate } from '../../server/src/induction/signals/corpora/spelling';
import { translationProjection } from '../../server/src/induction/signals/projections';
import { findCosineLists } from '../../server/src/induction/similarity/cosine-lists';
import { exhaustiveSearch, indexedSearch, type SearchLimits } from '../../server/src/induction/similarity/nearest-rows';
import { mapPairs } from '../../server/src/induction/similarity/pairs';
import { type RankedLists, unionOfLists } from '../../server/src/induction/similarity/ranked-lists';
import { readDictionary } from '../../server/src/inputs/load/load-dictionary';
import { mapSides } from '../../server/src/inputs/words/sides';
import { wikiSettings } from './command';
import { bestOf, reportFigure } from './measure';

const settings = await wikiSettings();
if (settings) {
  const evidence = await readCorpusEvidence(settings, inlineWorkers, () => {});
  const [pair] = evidence.corpora;
  const { dictionary } = await readDictionary(settings.config.dictfile);
  const translations = pair.counts.foreign.words.map((word) => dictionary.translationsOf(word));
  const context = {
    columns: 'neighbours',
    projection: translationProjection(translations, pair.counts.english.words),
    weighting: 'ppmi',
  } as const;
  const documents = {
    columns: 'byDocument',
    projection: pair.documentSignal.projection!,
    weighting: 'damped',
  } as const;
  const words = mapSides(evidence, ({ vocabulary }) => vocabulary.words.map(transliterate));
  const searches = [
    { name: 'Context', k: 40, space: await buildSpace(pair, { ...context, grouping: {} }, inlineWorkers) },
    { name: 'Documents', k: 40, space: await buildSpace(pair, { ...documents, grouping: {} }, inlineWorkers) },
    { name: 'Spelling', k: 15, space: await inlineWorkers.run(letterGramsTask, { words, minLength: 2, maxLength: 3 }) },
  ];

  const correct = dictionaryMatrix(dictionary, evidence);
  const rightPairsIn = (lists: RankedLists[]) => {
    const pairs = unionOfLists(lists, evidence.rankable);
    const loss = lossOf(pairs, correct);
    const found = new Set<string>();
    mapPairs(pairs, (word, candidate, row) => Number(loss[row] === 0 && found.add(`${word} ${candidate}`).size));
    return found;
  };
  const reportShare = (name: string, exhaustive: RankedLists[], indexed: RankedLists[]) => {
    const [wanted, found] = [exhaustive, indexed].map(rightPairsIn);
    const share = (100 * [...wanted].filter((each) => found.has(each)).length) / wanted.size;
    reportFigure(`${name}: of ${wanted.size} right translations, the index finds`, share, '%');
  };

  const [exhaustive, indexed]: RankedLists[][] = [[], []];
  for (const { name, k, space } of searches) {
    const search = async (limits: SearchLimits, into: RankedLists[]) =>
      into.push(await findCosineLists(space, evidence.rankable, k, limits, inlineWorkers));
    reportFigure(`${name}, exhaustive`, await bestOf(1, () => search(exhaustiveSearch, exhaustive)), 's');
    reportFigure(`${name}, indexed`, await bestOf(1, () => search(indexedSearch, indexed)), 's');
    reportShare(name, exhaustive.slice(-1), indexed.slice(-1));
  }
  reportShare('All three (target 98%)', exhaustive, indexed);
}
