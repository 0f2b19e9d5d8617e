import { changeStampOf } from '../../base/cache/input-hashes';
import { peekBytes } from '../../base/files/byte-input';
import { isFolder } from '../../base/files/folders';
import { InputError } from '../../base/input-error';
import type { Task } from '../../base/threads/task';
import { readSide } from '../load/load-text';
import { Reading, type ReadOptions } from '../reading/reading';
import type { Segment, SegmentSink } from '../reading/segment';
import type { Side } from '../words/sides';
import type { LineSplitter } from '../words/tokenizer';
import { CorpusCounter } from './corpus-counter';
import type { CorpusCounts } from './corpus-counts';
import { isCountsFile, readCountsFile } from './counts-file';

export interface CountOptions extends ReadOptions {
  /** Which language to take from a file that holds both. */
  readonly side?: Side;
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

/** Counts a corpus in any format, or reads a counts file. */
export function countCorpus(corpus: string, options: CountOptions = {}, split?: LineSplitter): Promise<CorpusCounts> {
  return countText(corpus, options.side ?? 'foreign', new Reading(options), { split });
}

/** Like `countCorpus`, for a caller that needs the reading or the segments too. */
export async function countText(
  corpus: string,
  side: Side,
  reading: Reading,
  { split, onSegment }: { split?: LineSplitter; onSegment?: (segment: Segment) => void },
): Promise<CorpusCounts> {
  if (await holdsCounts(corpus)) {
    reading.format = 'counts';
    return readCountsFile(corpus);
  }
  const counter = new CorpusCounter(reading.options, split);
  const sink: SegmentSink = {
    startDocument: (id, day) => counter.startDocument(id, day),
    addSegment(segment) {
      counter.addText(segment.text);
      onSegment?.(segment);
    },
  };
  await readSide(corpus, side, sink, reading);
  const counts = counter.finish();
  if (counts.words.length === 0) throw InputError.at({ file: corpus }, 'empty-corpus', 'This corpus has no words.');
  const { notes } = reading;
  return notes.length > 0 ? { ...counts, notes } : counts;
}

export async function holdsCounts(corpus: string): Promise<boolean> {
  return !(await isFolder(corpus)) && isCountsFile(await peekBytes(corpus));
}
