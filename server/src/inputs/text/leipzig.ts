import type { TextFormat } from '../reading/format';
import { shareOfLines } from '../reading/source-file';
import { startFileDocument } from './plain-text';

/** The `-sentences.txt` file of a Leipzig Corpora Collection download. The other files of the download are indexes. */
export const leipzigFormat: TextFormat = {
  kind: 'text',
  name: 'Leipzig',
  ownsFolder: true,
  // Its content alone does not tell it from the download's other numbered tables.
  recognises: (file) => /(^|[-_/])sentences\.txt$/.test(file.name) && shareOfLines(file, /^\d+\t[^\t]*$/) > 0.9,
  read(file, sink, reading) {
    startFileDocument(file, sink, reading);
    return reading.lines(file, (text, line) =>
      sink.addSegment({ reference: `${file.name}:${line}`, text: text.replace(/^\d+\t/, '') }),
    );
  },
};
