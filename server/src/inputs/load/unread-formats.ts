import type { UnreadFormat } from '../reading/format';
import { shareOfLines, type SourceFile } from '../reading/source-file';
import { isBinaryVectors } from '../vectors/vectors-file';

const SAVE_AS_TEXT = 'Save it as .docx or as plain text in UTF-8.';
const UNPACK = 'Unpack it, and name the folder or the file inside.';

const unread = (name: string, advice: string, recognises: (file: SourceFile) => boolean): UnreadFormat => ({
  kind: 'unread',
  name,
  advice,
  recognises,
});
const starts = (pattern: RegExp) => (file: SourceFile) => pattern.test(file.magic);
const hasRoot = (pattern: RegExp) => (file: SourceFile) => pattern.test(file.rootElement ?? '');

/* eslint-disable no-control-regex */
/** Formats that users have and we do not read. Each name completes "This is …". */
export const unreadFormats: readonly UnreadFormat[] = [
  unread('a PDF', 'Export its text, or open it in Word and save it as .docx.', starts(/^%PDF-/)),
  unread(
    'an old Word or Excel file (.doc or .xls), or one with a password',
    'Save it as .docx or .xlsx, without a password.',
    starts(/^\xd0\xcf\x11\xe0/),
  ),
  unread('an RTF document', SAVE_AS_TEXT, starts(/^\{\\rtf/)),
  unread('an OpenDocument or EPUB file', 'Save it as .docx or .xlsx.', ({ parts }) => parts?.has('mimetype') ?? false),
  unread(
    'an Office file that is neither .docx nor .xlsx',
    'Save it as one of those.',
    ({ parts }) => parts?.has('[Content_Types].xml') ?? false,
  ),
  unread('a zip inside another archive', UNPACK, ({ parts }) => parts !== undefined),
  unread('a tar archive', UNPACK, starts(/^[^]{257}ustar/)),
  unread('a 7z or RAR archive', UNPACK, starts(/^(7z\xbc\xaf|Rar!\x1a)/)),
  unread('a Parquet file', 'Export it as JSON Lines.', starts(/^PAR1\x15/)),
  unread('an SQLite database', 'Export the table as CSV.', starts(/^SQLite format 3\0/)),
  unread(
    'a FLEx project (.fwdata)',
    'In FLEx, choose File > Export, and then LIFT for the lexicon or FLEXTEXT for a text.',
    hasRoot(/^languageproject$/),
  ),
  unread('a Wikipedia dump', 'Run WikiExtractor on it, and name the folder that it writes.', hasRoot(/^mediawiki$/)),
  unread('an OSIS Bible', 'Convert it to USFM or USX.', hasRoot(/^osis$/)),
  unread('an XLIFF file', 'Export it as TMX.', hasRoot(/^xliff$/)),
  unread(
    'XML of a kind that cannot be read',
    'Export it as LIFT, TMX, USX, a table or plain text.',
    ({ rootElement }) => rootElement !== undefined,
  ),
  unread('a Praat TextGrid', 'Import it into ELAN, and save it as .eaf.', ({ head }) =>
    head.startsWith('File type = "ooTextFile"'),
  ),
  unread(
    'a file of backslash codes that is neither USFM nor a dictionary with \\lx',
    'Import a Toolbox text into FLEx or ELAN, and export it as .flextext or .eaf.',
    (file) => shareOfLines(file, /^\\[a-z_]/) > 0.5,
  ),
  unread('binary word vectors (word2vec or fastText .bin)', 'Use the text format, .vec.', ({ magic }) =>
    isBinaryVectors(magic),
  ),
  unread(
    'a picture, a recording or other binary data',
    'Name a text or a table.',
    ({ head, magic }) =>
      head.slice(0, 200).includes('\0') ||
      /^(\x89PNG|\xff\xd8\xff|RIFF.{4}WAVE|ID3[\x02-\x04]|OggS\0|.{4}ftyp)/s.test(magic),
  ),
];
/* eslint-enable no-control-regex */
