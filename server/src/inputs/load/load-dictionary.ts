import { readBytes } from '../../base/files/byte-input';
import type { InputFile } from '../../base/files/input-file';
import { limits } from '../../base/files/limits';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { cldfFormat } from '../dictionary/cldf';
import { Dictionary } from '../dictionary/dictionary';
import { EntryTable } from '../dictionary/entry-table';
import { type DerivedPairs, derivePairs } from '../dictionary/pairs';
import { wordListFormat } from '../dictionary/table/word-list';
import { readerNeededError } from '../reading/authored-readers';
import type { DictionaryFormat, InputFormat } from '../reading/format';
import { listOptions, Reading, type ReadOptions } from '../reading/reading';
import { listFiles, openSource, type SourceFile } from '../reading/source-file';
import { ebibleFormat } from '../text/ebible';
import { leipzigFormat } from '../text/leipzig';
import { dictionaryFormatOf } from './authored-formats';
import { recogniseFormat, wrongFormat } from './formats';
import { guessCodePage } from './guess-code-page';

export interface DictionaryFile {
  /** The file that was read, which may be inside a folder or an archive. */
  readonly file: InputFile;
  readonly entries: EntryTable;
}

export interface LoadedDictionary extends DictionaryFile, DerivedPairs {
  readonly dictionary: Dictionary;
  readonly warnings: Problem[];
}

export async function readDictionary(location: string, options: ReadOptions = {}): Promise<LoadedDictionary> {
  const reading = new Reading(options);
  return toDictionary(await readEntries(location, reading), reading);
}

/**
 * Reads the entries of a dictionary in any format. If it is in a legacy code page that the config does not name, the one
 * under which its words occur in `textSample` is taken, and stored in the reading's options.
 */
export async function readEntries(
  location: string,
  reading: Reading,
  textSample?: () => Promise<string>,
): Promise<DictionaryFile> {
  const { readers, readBy } = reading.options;
  if (readBy?.dictionary !== undefined && !readers?.dictionary) throw readerNeededError(location, readBy.dictionary);
  const { file, format } = await findDictionary(
    location,
    readers?.dictionary && dictionaryFormatOf(readers.dictionary),
  );
  reading.format = format.name;
  reading.startPath();
  try {
    return { file, entries: new EntryTable(await format.read(file, reading)) };
  } catch (error) {
    const isUndecoded =
      error instanceof InputError && error.problems[0].code === 'bad-encoding' && !reading.options.encoding;
    const encoding =
      isUndecoded && textSample
        ? await guessCodePage(await readBytes(file, limits.wholeText), await textSample())
        : undefined;
    if (encoding === undefined) throw error;
    reading.options = { ...reading.options, encoding };
    reading.note(
      { file: file.path },
      'hint',
      'guessed-encoding',
      `Read this as ${encoding}, because its words then match the text. Set encoding to change that.`,
    );
    reading.startPath();
    return { file, entries: new EntryTable(await format.read(file, reading)) };
  }
}

export function toDictionary({ file, entries }: DictionaryFile, reading: Reading): LoadedDictionary {
  const derived = derivePairs(file, entries, reading);
  if (derived.pairs.length > 0 || (reading.options.usesPhrases && derived.phrases.length > 0))
    return { file, entries, ...derived, dictionary: new Dictionary(derived.pairs), warnings: reading.notes };
  const cause =
    reading.format === wordListFormat.name
      ? 'Expected a foreign word, a tab and its translation on each line.'
      : `This ${reading.format} file has ${entries.size} entries, but none is a single word with a single-word gloss.`;
  throw InputError.at({ file: file.path, line: 1 }, 'empty-dictionary', `Found no word pairs. ${cause}`);
}

/** In a folder or an archive, such as FLEx's export with its pictures and writing systems, finds the one dictionary. */
export async function findDictionary(
  location: string,
  authored?: DictionaryFormat,
): Promise<{ file: SourceFile; format: DictionaryFormat }> {
  const found: { file: SourceFile; format: InputFormat }[] = [];
  const listed = await listFiles(location);
  for (const each of listed) {
    if (listed.length > 1 && /\.(wav|mp3|ogg|jpe?g|png|bak)$/i.test(each.name)) continue;
    const file = await openSource(each);
    const format = authored?.recognises(file) ? authored : recogniseFormat(file);
    // These two are plain text, recognised only by a file's name or its neighbours.
    found.push({
      file,
      format: format === undefined || format === ebibleFormat || format === leipzigFormat ? wordListFormat : format,
    });
  }
  if (found.length === 0) throw InputError.at({ file: location }, 'empty-dictionary', 'This holds no dictionary file.');

  const dictionaries = found.filter(
    (each): each is { file: SourceFile; format: DictionaryFormat } => each.format.kind === 'dictionary',
  );
  if (dictionaries.length === 0) throw wrongFormat(found[0].file, found[0].format, 'dictionary');
  const own = dictionaries.filter(({ format }) => format === authored);
  const specific = dictionaries.filter(({ format }) => format !== wordListFormat);
  const likely = [own, specific].find(({ length }) => length > 0) ?? dictionaries;
  // Each recognised file of a CLDF dataset leads to the same entries.
  if (likely.length === 1 || likely.every(({ format }) => format === cldfFormat)) return likely[0];
  const message = `This holds several files that could be the dictionary: ${listOptions(likely.map(({ file }) => file.name))}. Name one of them.`;
  throw InputError.at({ file: location }, 'several-dictionaries', message);
}
