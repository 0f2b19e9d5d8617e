import type { Entry } from './entry';
import type { Reading } from './reading';
import type { SegmentSink } from './segment';
import type { SourceFile } from './source-file';

/** To add a format, implement one of these in a file of its own, and list it in `load/formats.ts`. */
export type InputFormat = DictionaryFormat | TextFormat | UnreadFormat;

interface Format {
  /** As users call it. */
  readonly name: string;
  /** Decides from the start of the content. */
  recognises(file: SourceFile): boolean;
}

export interface DictionaryFormat extends Format {
  readonly kind: 'dictionary';
  read(file: SourceFile, reading: Reading): Promise<Iterable<Entry>>;
}

export interface TextFormat extends Format {
  readonly kind: 'text';
  /** Set if its segments can have translations. */
  readonly isParallel?: true;
  /** Set if the other files in its folder are settings or indexes, and not text. */
  readonly ownsFolder?: true;
  read(file: SourceFile, sink: SegmentSink, reading: Reading): Promise<void>;
}

/** A format that is recognised only to say what to do with it. */
export interface UnreadFormat extends Format {
  readonly kind: 'unread';
  /** How to get a file that can be read. */
  readonly advice: string;
}
