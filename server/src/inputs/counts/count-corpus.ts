import { changeStampOf } from '../../base/cache/input-hashes';
import { SparseBuilder, type SparseMatrix, transpose } from '../../base/collections/sparse-matrix';
import { peekBytes } from '../../base/files/byte-input';
import { isFolder } from '../../base/files/folders';
import { InputError } from '../../base/input-error';
import type { Task } from '../../base/threads/task';
import { type CorpusOptions, type DocumentSink, readDocuments } from '../text/corpus-files';
import { LINE_END, type LineSplitter, Tokenizer } from '../words/tokenizer';
import type { CorpusCounts } from './corpus-counts';
import { isCountsFile, readCountsFile } from './counts-file';

const WINDOW = 2;

export interface CountOptions extends CorpusOptions {
  readonly extraLetters?: string;
}

interface CountJob extends Omit<CountOptions, 'onProgress'> {
  readonly corpus: string;
  /** The hash of the corpus's content, by which the counts are cached. */
  readonly hash: string;
  /** The corpus's `changeStampOf`, taken before it was hashed. */
  readonly stamp: string;
}

export const countCorpusTask: Task<CountJob, CorpusCounts> = {
  name: 'countCorpus',
  cacheKeyOf: (job) => ({ ...job, stamp: undefined }),
  async run({ corpus, stamp, ...options }, onProgress) {
    const counts = await countCorpus(corpus, { ...options, onProgress });
    if ((await changeStampOf(corpus)) === stamp) return counts;
    throw InputError.at({ file: corpus }, 'changed-input', 'This corpus changed while it was being read. Train again.');
  },
};

/** Counts a corpus in any of its forms, a counts file included. */
export async function countCorpus(corpus: string, options?: CountOptions, split?: LineSplitter): Promise<CorpusCounts> {
  if (await holdsCounts(corpus)) return readCountsFile(corpus);

  const tokenizer = new Tokenizer(options?.extraLetters);
  const documentIds: string[] = [];
  const documentDays: number[] = [];
  const documentStarts: number[] = [];
  const sink: DocumentSink = {
    startDocument(id, day) {
      // File names are decomposed on macOS, and must still link to composed ids.
      documentIds.push(id.normalize('NFC'));
      documentDays.push(day);
      documentStarts.push(tokenizer.tokens.length);
    },
    addText: (bytes, start, end) =>
      split ? tokenizer.addSplit(bytes.toString('utf8', start, end), split) : tokenizer.add(bytes, start, end),
  };
  await readDocuments(corpus, sink, options);
  if (tokenizer.vocabulary.size === 0)
    throw InputError.at({ file: corpus }, 'empty-corpus', 'This corpus has no words.');

  tokenizer.settleCapitalI();
  const tokens = tokenizer.tokens.view();
  const { words, frequencies } = renumberByFrequency(tokens, tokenizer.vocabulary.words);
  return {
    words,
    tokenCount: frequencies.reduce((sum, frequency) => sum + frequency, 0),
    documentIds,
    documentDays: Float64Array.from(documentDays),
    byDocument: countByDocument(tokens, documentStarts, words.length),
    neighbours: countNeighbours(tokens, frequencies),
  };
}

export async function holdsCounts(corpus: string): Promise<boolean> {
  return !(await isFolder(corpus)) && isCountsFile(await peekBytes(corpus));
}

/** Rewrites `tokens` in place. */
function renumberByFrequency(tokens: Int32Array, words: string[]): { words: string[]; frequencies: number[] } {
  const frequencies = new Uint32Array(words.length);
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) frequencies[tokens[i]]++;
  const order = [...words.keys()]
    .filter((id) => frequencies[id] > 0)
    .sort((a, b) => frequencies[b] - frequencies[a] || (words[a] < words[b] ? -1 : 1));
  const newIds = new Int32Array(words.length);
  order.forEach((oldId, newId) => (newIds[oldId] = newId));
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) tokens[i] = newIds[tokens[i]];
  return { words: order.map((id) => words[id]), frequencies: order.map((id) => frequencies[id]) };
}

function countByDocument(tokens: Int32Array, documentStarts: number[], wordCount: number): SparseMatrix {
  const byWord = new SparseBuilder(wordCount);
  documentStarts.forEach((start, document) => {
    const end = documentStarts.at(document + 1) ?? tokens.length;
    for (let i = start; i < end; i++) if (tokens[i] !== LINE_END) byWord.add(tokens[i], 1);
    byWord.endRow();
  });
  return transpose(byWord.build());
}

/** Visits one word's occurrences at a time, so that a dense row serves where a hash table of pairs would be needed. */
function countNeighbours(tokens: Int32Array, frequencies: number[]): SparseMatrix {
  const ends = new Uint32Array(frequencies.length);
  for (let word = 1; word < ends.length; word++) ends[word] = ends[word - 1] + frequencies[word - 1];
  const positions = new Uint32Array(tokens.length);
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) positions[ends[tokens[i]]++] = i;

  const neighbours = new SparseBuilder(frequencies.length);
  for (let word = 0, occurrence = 0; word < ends.length; word++) {
    for (; occurrence < ends[word]; occurrence++) {
      const at = positions[occurrence];
      for (let i = at - 1; i >= 0 && i >= at - WINDOW && tokens[i] !== LINE_END; i--) neighbours.add(tokens[i], 1);
      for (let i = at + 1; i <= at + WINDOW && tokens[i] !== LINE_END; i++) neighbours.add(tokens[i], 1);
    }
    neighbours.endRow();
  }
  // The matrix is symmetric: transposing only sorts its rows.
  return transpose(neighbours.build());
}
