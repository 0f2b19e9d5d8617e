import path from 'node:path';
import { affixLists, burstFileNames, frequencyBins, listFileName, wordLists } from '../../../settings/list-layout';
import type { TrainSettings } from '../../../settings/train-settings';
import { affixesOf } from '../affix-settings';
import type { SignalName } from '../evidence';

export interface ListFile {
  readonly file: string;
  /** Missing for `aggmrr`, which only proposes candidates. */
  readonly signal?: SignalName;
  readonly proposes: boolean;
  readonly bin?: number;
}

/** In the wiki folders, `time.scored` holds the topic signal. */
const signalsByFile = {
  crawls: { context: 'crawls-context', time: 'crawls-time' },
  wiki: { context: 'wiki-context', time: 'wiki-topic' },
} as const;

const affixFolderKeys = { prefix: 'predir', suffix: 'sufdir' } as const;

/** The `.scored` files that the config selects. If two have the same signal, the later one overrides the earlier. */
export function listFilesOf({ config }: TrainSettings): ListFile[] {
  const files: ListFile[] = [];
  for (const collection of ['crawls', 'wiki'] as const) {
    const folder = config[`${collection}dir`];
    if (folder === undefined) continue;
    const isBinned = collection === 'crawls' && config.byfreq;
    const signals = { ...signalsByFile[collection], edit: 'edit', aggmrr: undefined } as const;
    for (const bin of isBinned ? frequencyBins : [undefined]) {
      for (const list of wordLists) {
        files.push({ file: path.join(folder, listFileName(list, bin)), signal: signals[list], proposes: true, bin });
      }
    }
    for (const { affix, proposes } of affixesOf(config)) {
      const affixFolder = config[`${collection}${affixFolderKeys[affix]}`];
      if (affixFolder === undefined) continue;
      for (const list of affixLists) {
        files.push({ file: path.join(affixFolder, listFileName(list)), signal: `${affix}-${signals[list]}`, proposes });
      }
    }
  }
  return files;
}

/** The `srcinduct.list` files. The first one determines the word order for the split. */
export function wordListsOf({ config }: TrainSettings): string[] {
  return [config.wikidir && config.frwikiwords, config.crawlsdir && config.frcrawlswords].filter(
    (file): file is string => Boolean(file),
  );
}

export function burstFilesOf({ config, language }: TrainSettings): string[] {
  return burstFileNames(language).map((name) => path.join(config.burstinessMeasuresDirectory ?? '', name));
}
