import path from 'node:path';
import type { TextFormat } from '../reading/format';
import type { Reading } from '../reading/reading';
import type { SegmentSink } from '../reading/segment';
import type { SourceFile } from '../reading/source-file';
import { readDay } from './dates';

/** In eBible's files, this line says that its verse is part of the line above. */
export const RANGE_LINE = '<range>';

/** The default for a text in no other format. Blank lines are segments too, so that two files stay in step. */
export const plainTextFormat: TextFormat = {
  kind: 'text',
  name: 'plain text',
  recognises: () => true,
  read(file, sink, reading) {
    startFileDocument(file, sink, reading);
    return reading.lines(file, (text, line) =>
      sink.addSegment({
        reference: `${file.name}:${line}`,
        text: text === RANGE_LINE ? '' : text,
        isContinued: text === RANGE_LINE,
      }),
    );
  },
};

/** Starts a document that has the file's name for its id, and the date that the name starts with. */
export function startFileDocument({ name }: SourceFile, sink: SegmentSink, { options }: Reading): void {
  // The added text keeps a name that is only a number from being read as a timestamp.
  const day = readDay(`${path.posix.basename(name)} .`, options.dateOrder ?? '');
  sink.startDocument(name, day === 'ambiguous' ? NaN : day);
}
