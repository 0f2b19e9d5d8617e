import path from 'node:path';
import type { TrainSettings } from '../../../settings/train-settings';
import { affixesOf } from '../affix-settings';
import type { SignalName } from '../evidence';

export const FREQUENCY_BINS = 10;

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

/** The `.scored` files that the config asks for. Of two with the same signal, the later overrides the earlier. */
export function listFilesOf({ config }: TrainSettings): ListFile[] {
  const files: ListFile[] = [];
  for (const collection of ['crawls', 'wiki'] as const) {
    const folder = config[`${collection}dir`];
    if (folder === undefined) continue;
    const isBinned = collection === 'crawls' && config.byfreq;
    const signals = { ...signalsByFile[collection], edit: 'edit', aggmrr: undefined } as const;
    for (const bin of isBinned ? Array(FREQUENCY_BINS).keys() : [undefined]) {
      for (const [name, signal] of Object.entries(signals)) {
        const file = path.join(folder, bin === undefined ? `${name}.scored` : `${name}.${bin}.scored`);
        files.push({ file, signal, proposes: true, bin });
      }
    }
    for (const { affix, proposes } of affixesOf(config)) {
      const affixFolder = config[`${collection}${affixFolderKeys[affix]}`];
      if (affixFolder === undefined) continue;
      for (const [name, signal] of Object.entries(signalsByFile[collection])) {
        files.push({ file: path.join(affixFolder, `${name}.scored`), signal: `${affix}-${signal}`, proposes });
      }
    }
  }
  return files;
}

/** The `srcinduct.list` files, the one that orders the split first. */
export function wordListsOf({ config }: TrainSettings): string[] {
  return [config.wikidir && config.frwikiwords, config.crawlsdir && config.frcrawlswords].filter(
    (file): file is string => Boolean(file),
  );
}

export function burstFilesOf({ config, language }: TrainSettings): [foreign: string, english: string] {
  const fileOf = (suffix: string): string =>
    path.join(config.burstinessMeasuresDirectory ?? '', `burst.${language}.${suffix}`);
  return [fileOf(language), fileOf('en')];
}
