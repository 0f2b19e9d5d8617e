import type { FileKey } from '../../settings/config-options';
import { affixLists, burstFileNames, frequencyBins, listFileName, wordLists } from '../../settings/list-layout';
import { meetsCondition, type ConfigModel } from './model';

/** Returns the names of the files that training reads from the folder that `key` sets. */
export function listExpectedFiles(model: ConfigModel, key: FileKey, language: string): string[] {
  switch (key) {
    case 'wikidir':
      return toScoredFileNames(wordLists);
    case 'crawlsdir':
      if (meetsCondition(model, { byfreq: false })) return toScoredFileNames(wordLists);
      if (!meetsCondition(model, { byfreq: true })) return [];
      return wordLists.flatMap((list) => frequencyBins.map((bin) => listFileName(list, bin)));
    case 'wikipredir':
    case 'crawlspredir':
    case 'wikisufdir':
    case 'crawlssufdir':
      return toScoredFileNames(affixLists);
    case 'burstinessMeasuresDirectory':
      return burstFileNames(language);
    default:
      return [];
  }
}

function toScoredFileNames(lists: readonly string[]): string[] {
  return lists.map((list) => listFileName(list));
}
