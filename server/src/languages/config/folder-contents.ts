import type { ConfigKey } from '../../settings/config-options';
import { affixLists, burstFileNames, frequencyBins, listFileName, wordLists } from '../../settings/list-layout';
import { holds, type ConfigModel } from './model';

/** Returns the names of the files that training reads from the folder that `key` sets. */
export function expectedFiles(model: ConfigModel, key: ConfigKey, language: string): string[] {
  switch (key) {
    case 'wikidir':
      return scored(wordLists);
    case 'crawlsdir':
      if (holds(model, { byfreq: false })) return scored(wordLists);
      if (!holds(model, { byfreq: true })) return [];
      return wordLists.flatMap((list) => frequencyBins.map((bin) => listFileName(list, bin)));
    case 'wikipredir':
    case 'crawlspredir':
    case 'wikisufdir':
    case 'crawlssufdir':
      return scored(affixLists);
    case 'burstinessMeasuresDirectory':
      return burstFileNames(language);
    default:
      return [];
  }
}

function scored(lists: readonly string[]): string[] {
  return lists.map((list) => listFileName(list));
}
