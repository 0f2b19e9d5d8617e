import { type Config, configOptions } from '../../settings/config-options';
import type { TrainSettings } from '../../settings/train-settings';
import type { ChoiceKey, ReadOptions } from '../reading/reading';
import type { Side, Sides } from '../words/sides';
import type { CountOptions } from './count-corpus';

export interface CorpusFiles {
  readonly collection: 'wiki' | 'crawls';
  readonly files: Sides<string>;
}

export function corpusFilesOf(config: Config): CorpusFiles[] {
  return (['wiki', 'crawls'] as const).flatMap((collection) => {
    const [foreign, english] = [config[`${collection}src`], config[`${collection}trg`]];
    return foreign === undefined || english === undefined ? [] : [{ collection, files: { foreign, english } }];
  });
}

/** A file that holds both sides is named once. */
export function parallelFilesOf({ parallelsrc, paralleltrg }: Config): Sides<string> | undefined {
  return parallelsrc === undefined ? undefined : { foreign: parallelsrc, english: paralleltrg ?? parallelsrc };
}

type ReadSettings = Pick<TrainSettings, 'config' | 'language' | 'readBy'>;

/** The part of the settings that decides how files are read. Other keys must not invalidate cached counts. */
export function readOptionsOf({ config, language, readBy }: ReadSettings): ReadOptions {
  const keys = Object.entries(configOptions).flatMap(([key, { type }]) => (type === 'name' ? (key as ChoiceKey) : []));
  const { encoding, dateOrder, extraLetters, wordBreaks } = config;
  return {
    ...Object.fromEntries(keys.map((key) => [key, config[key]])),
    language,
    encoding,
    dateOrder,
    extraLetters,
    wordBreaks,
    ...(readBy && { readBy }),
  };
}

/** The orthography applies to the foreign side only. */
export function countOptionsOf(settings: ReadSettings, side: Side): CountOptions {
  return { ...readOptionsOf(settings), side, ...(side === 'english' && { extraLetters: '', wordBreaks: '' }) };
}

export function foreignTextOf(config: Config): { texts: string[]; wordList?: string } {
  const texts = [
    ...new Set([config.parallelsrc ?? [], corpusFilesOf(config).map(({ files }) => files.foreign)].flat()),
  ];
  return { texts, wordList: config.frwikiwords ?? config.frcrawlswords };
}
