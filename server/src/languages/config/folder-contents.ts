import type { ConfigKey } from '../../settings/config-options';
import { holds, type ConfigModel } from './model';

const wordLists = ['context', 'time', 'edit', 'aggmrr'];
const affixLists = ['context', 'time'];
const frequencyBins = Array.from({ length: 10 }, (_, bin) => bin);

/** The names of the files that training reads from the folder of `key`. */
export function expectedFiles(model: ConfigModel, key: ConfigKey, language: string): string[] {
  switch (key) {
    case 'wikidir':
      return scored(wordLists);
    case 'crawlsdir':
      if (holds(model, { byfreq: false })) return scored(wordLists);
      if (!holds(model, { byfreq: true })) return [];
      return scored(wordLists.flatMap((list) => frequencyBins.map((bin) => `${list}.${bin}`)));
    case 'wikipredir':
    case 'crawlspredir':
    case 'wikisufdir':
    case 'crawlssufdir':
      return scored(affixLists);
    case 'burstinessMeasuresDirectory':
      return [`burst.${language}.${language}`, `burst.${language}.en`];
    default:
      return [];
  }
}

function scored(lists: string[]): string[] {
  return lists.map((list) => `${list}.scored`);
}
