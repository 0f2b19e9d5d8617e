import { InputError } from '../../base/input-error';
import { abstractType } from '../../factory/declare-type';
import type { Entry } from './entry';
import type { Segment } from './segment';
import type { SourceFile } from './source-file';

/** The readers that a spec sets. They are user code, so only the training process has them. */
export interface AuthoredReaders {
  readonly dictionary?: AuthoredReader<Entry>;
  readonly text?: AuthoredReader<DocumentSegment>;
}

export interface AuthoredReader<Item> {
  /** The name of the user's type. */
  readonly name: string;
  recognises(file: SourceFile): boolean;
  /** `text` throws if the file is not text. */
  read(file: SourceFile, text: () => string): AsyncIterable<Item>;
}

export interface DocumentSegment extends Segment {
  readonly document?: string;
  /** Counted from 1970-01-01. */
  readonly day?: number;
}

// No TypeScript declaration can have these names, so they take none from the user.
export const dictionaryReaderType = abstractType<AuthoredReader<Entry>>(
  'Dictionary::Reader',
  'Reads a dictionary in a format that is not built in. You write it in TypeScript.',
);
export const textReaderType = abstractType<AuthoredReader<DocumentSegment>>(
  'Text::Reader',
  'Reads comparable or parallel text in a format that is not built in. You write it in TypeScript.',
);

export const readerVariables = {
  dictionary_reader: {
    type: dictionaryReaderType,
    description: 'Reads a dictionary in your own format.',
    mayBeOwn: true,
  },
  text_reader: { type: textReaderType, description: 'Reads texts in your own format.', mayBeOwn: true },
} as const;

/** For work that has no readers, such as the review. A built-in format would misread the file. */
export function readerNeededError(file: string, reader: string): InputError {
  const message = `Only your reader ${reader} can read this, and your code runs only while a spec that sets it is trained or tried.`;
  return InputError.at({ file }, 'needs-reader', message);
}
