import { stat } from 'node:fs/promises';
import { LRUCache } from 'lru-cache';
import { getOrCompute } from '../../base/collections/memoize';
import { corpusFilesOf, countOptionsOf } from '../../inputs/counts/configured-corpora';
import { type CountOptions, holdsCounts } from '../../inputs/counts/count-corpus';
import type { Side } from '../../inputs/words/sides';
import type { Examples } from '../../protocol/word-queries';
import type { TrainSettings } from '../../settings/train-settings';
import { EXAMPLES_WANTED, findLines, type FoundLines } from './example-lines';

/** Scrolling through words starts many searches. Cancel all but the newest 8. */
const MAX_SEARCHES = 8;

interface SearchOptions {
  /** How many lines to skip. If it is given, the result says whether there are more. */
  offset?: number;
  /** Throws for a corpus that must not be read. */
  checkAccess?: (corpus: string) => Promise<void>;
}

/** Finds example lines in a run's corpora, and remembers them until a corpus changes. */
export class ExampleFinder {
  private readonly found = new LRUCache<string, Promise<FoundLines | 'counts'>>({ max: 1000 });
  private searches = 0;

  /** A search reads at most `maxBytes` of text from each corpus. */
  constructor(private readonly maxBytes = 128 << 20) {}

  async find(
    settings: TrainSettings | undefined,
    side: Side,
    word: string,
    { offset, checkAccess }: SearchOptions = {},
  ): Promise<Examples> {
    if (settings?.input !== 'corpora') return { kind: settings ? 'lists' : 'unknown' };
    const searched: FoundLines[] = [];
    const options = countOptionsOf(settings, side);
    const count = offset === undefined ? EXAMPLES_WANTED : offset + EXAMPLES_WANTED + 1;
    let gone: string | undefined;
    let needsReader = false;
    for (const corpus of new Set(corpusFilesOf(settings.config).map(({ files }) => files[side]))) {
      if (settings.readBy?.texts?.[corpus] !== undefined) {
        needsReader = true;
        continue;
      }
      await checkAccess?.(corpus);
      const result = await this.search(corpus, options, word, count);
      if (result === 'gone') gone = corpus;
      else if (result !== 'counts') searched.push(result);
      if (searched.at(-1)?.lines.length === count) break;
    }

    const all = searched.flatMap((each) => each.lines);
    const lines = all.slice(offset).slice(0, EXAMPLES_WANTED);
    if (gone !== undefined && lines.length === 0) return { kind: 'gone', file: gone };
    if (needsReader && all.length === 0) return { kind: 'reader' };
    if (searched.length === 0) return { kind: 'counts' };
    return {
      kind: 'text',
      lines,
      cutShort: lines.length < EXAMPLES_WANTED && searched.some((each) => each.cutShort),
      ...(offset !== undefined && { hasMore: all.length >= count }),
    };
  }

  private async search(
    corpus: string,
    options: CountOptions,
    word: string,
    count: number,
  ): Promise<FoundLines | 'counts' | 'gone'> {
    const state = await stat(corpus).catch(() => undefined);
    if (!state) return 'gone';
    const key = JSON.stringify([corpus, state.mtimeMs, state.size, options, word, count]);
    return getOrCompute(this.found, key, async () => {
      const number = ++this.searches;
      const isCancelled = (): boolean => this.searches - number >= MAX_SEARCHES;
      let bytesLeft = this.maxBytes;
      const mayRead = (bytes: number): boolean => {
        const hasRoom = bytesLeft > 0 && !isCancelled();
        bytesLeft -= bytes;
        return hasRoom;
      };
      try {
        if (await holdsCounts(corpus)) return 'counts';
        const result = await findLines(corpus, word, mayRead, options, count);
        if (result.cutShort && isCancelled()) this.found.delete(key);
        return result;
      } catch (error) {
        this.found.delete(key);
        throw error;
      }
    });
  }
}
