import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Lexicon, LexiconEntry } from '../../results/queries/lexicon';

export interface LexiconFormat {
  type: string;
  linesOf: (entry: LexiconEntry) => string;
}

export const lexiconFormats: Record<'jsonl' | 'tsv', LexiconFormat> = {
  jsonl: { type: 'application/x-ndjson; charset=utf-8', linesOf: (entry) => `${JSON.stringify(entry)}\n` },
  tsv: {
    type: 'text/tab-separated-values; charset=utf-8',
    linesOf: ({ word, candidates }) =>
      candidates.map((candidate, index) => `${word}\t${candidate.word}\t${candidate.score}\t${index + 1}\n`).join(''),
  },
};

const CANDIDATES_PER_CHUNK = 1000;

/** Generates lines only as fast as the client reads them, and stops when the client disconnects. */
export function createLexiconStream(lexicon: Lexicon, k: number, { linesOf }: LexiconFormat): Readable {
  async function* chunks(): AsyncIterable<string> {
    const step = Math.ceil(CANDIDATES_PER_CHUNK / k);
    for (let first = 0; first < lexicon.words.length; first += step) {
      const words = lexicon.words.slice(first, first + step);
      yield words.map((word) => linesOf(lexicon.lookUp(word, k))).join('');
      // Yield to the event loop, so that a fast reader does not block other requests.
      await setImmediate();
    }
  }
  return Readable.from(chunks(), { objectMode: false });
}
