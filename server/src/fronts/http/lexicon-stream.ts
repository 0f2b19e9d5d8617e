import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { BYTE_ORDER_MARK, spreadsheetLines } from '../../results/export/spreadsheet';
import type { Lexicon, LexiconEntry } from '../../results/queries/lexicon';

export interface LexiconFormat {
  type: string;
  extension: string;
  /** What comes before the first line. */
  start?: string;
  linesOf: (entry: LexiconEntry) => string;
}

export const lexiconFormats: Record<'jsonl' | 'tsv' | 'spreadsheet', LexiconFormat> = {
  jsonl: {
    type: 'application/x-ndjson; charset=utf-8',
    extension: 'jsonl',
    linesOf: (entry) => `${JSON.stringify(entry)}\n`,
  },
  tsv: {
    type: 'text/tab-separated-values; charset=utf-8',
    extension: 'tsv',
    linesOf: ({ word, candidates }) =>
      candidates.map((candidate, index) => `${word}\t${candidate.word}\t${candidate.score}\t${index + 1}\n`).join(''),
  },
  spreadsheet: {
    type: 'text/tab-separated-values; charset=utf-8',
    extension: 'tsv',
    start: BYTE_ORDER_MARK,
    linesOf: ({ word, candidates }) =>
      spreadsheetLines(
        candidates.map((candidate, index) => [word, candidate.word, candidate.score, index + 1]),
        'tsv',
      ),
  },
};

const CANDIDATES_PER_CHUNK = 1000;

/** Generates lines only as fast as the client reads them, and stops when the client disconnects. */
export function createLexiconStream(lexicon: Lexicon, k: number, { start, linesOf }: LexiconFormat): Readable {
  async function* chunks(): AsyncIterable<string> {
    if (start) yield start;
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
