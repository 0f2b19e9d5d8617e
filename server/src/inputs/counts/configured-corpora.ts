import type { Config } from '../../settings/config-options';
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

/** How the config says to read one language's corpora. */
export function countOptionsOf({ encoding, dateOrder, extraLetters }: Config, side: Side): CountOptions {
  return { encoding, dateOrder, extraLetters: side === 'foreign' ? extraLetters : '' };
}
