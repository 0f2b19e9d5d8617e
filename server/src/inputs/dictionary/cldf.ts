import * as v from 'valibot';
import { getOrCompute } from '../../base/collections/memoize';
import { limits } from '../../base/files/limits';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { withoutBlanks } from '../reading/entry';
import type { DictionaryFormat } from '../reading/format';
import { startsLikeJson } from '../reading/json-records';
import { chooseWordLanguage } from '../reading/languages';
import type { Reading } from '../reading/reading';
import type { SourceFile } from '../reading/source-file';
import { parseDelimited } from '../tables/delimited';

const METADATA_NAMES = ['cldf-metadata.json', 'Wordlist-metadata.json', 'Dictionary-metadata.json'];

/** The file names and headings that apply where no metadata gives others. */
const DEFAULT_FILES = {
  FormTable: 'forms.csv',
  ParameterTable: 'parameters.csv',
  EntryTable: 'entries.csv',
  SenseTable: 'senses.csv',
};
const DEFAULT_HEADINGS = {
  id: 'ID',
  name: 'Name',
  form: 'Form',
  headword: 'Headword',
  description: 'Description',
  partOfSpeech: 'Part_Of_Speech',
  languageReference: 'Language_ID',
  parameterReference: 'Parameter_ID',
  entryReference: 'Entry_ID',
};

const metadataShape = v.object({
  tables: v.array(
    v.object({
      url: v.string(),
      'dc:conformsTo': v.optional(v.string(), ''),
      tableSchema: v.optional(
        v.object({ columns: v.array(v.object({ name: v.string(), propertyUrl: v.optional(v.string(), '') })) }),
      ),
    }),
  ),
});

type TableName = keyof typeof DEFAULT_FILES;
type Row = Record<keyof typeof DEFAULT_HEADINGS, string> & { line: number };
type Tables = v.InferOutput<typeof metadataShape>['tables'];

/** Cross-Linguistic Data Formats: a Wordlist or a Dictionary, named by its metadata or by its table of words. */
export const cldfFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'CLDF',
  recognises: (file) => isMetadata(file) || ownTableOf(file) !== undefined,
  async read(file, reading) {
    const tables = await readMetadata(file, reading);
    const rowsOf = (name: TableName): Promise<Row[]> => readTable(file, name, tables, reading);
    const isDictionary = isMetadata(file)
      ? !tables.some((table) => conformsTo(table, 'FormTable'))
      : ownTableOf(file) === 'EntryTable';

    const words = await rowsOf(isDictionary ? 'EntryTable' : 'FormTable');
    const meanings = new Map<string, string[]>();
    // A word list may be its table of forms alone. The ids of its parameters are then the meanings.
    const standsAlone =
      !isDictionary &&
      tables.length === 0 &&
      !file.sibling(DEFAULT_FILES.ParameterTable) &&
      !words.some((row) => /\d/.test(row.parameterReference));
    if (standsAlone) for (const { parameterReference: id } of words) meanings.set(id, [id.replaceAll('_', ' ')]);
    for (const row of standsAlone ? [] : await rowsOf(isDictionary ? 'SenseTable' : 'ParameterTable')) {
      const [id, gloss] = isDictionary ? [row.entryReference, row.description] : [row.id, row.name];
      getOrCompute(meanings, id, () => []).push(gloss);
    }
    if (words.length === 0) return [];
    const language = chooseWordLanguage(file, [...new Set(words.map((row) => row.languageReference))], reading);
    return words
      .filter((row) => row.languageReference === language)
      .map((row) => {
        const ids = isDictionary
          ? [row.id]
          : meanings.has(row.parameterReference)
            ? [row.parameterReference]
            : row.parameterReference.split(/[; ]+/);
        for (const id of ids) reading.repeat({ file: file.path }, meanings.get(id) ?? []);
        const senses = ids
          .flatMap((id) => meanings.get(id) ?? [])
          .map((gloss) => ({ glosses: withoutBlanks([['en', gloss]]), partOfSpeech: row.partOfSpeech || undefined }));
        // Word lists write the spaces of a form as underscores.
        return { headword: isDictionary ? row.headword : row.form.replaceAll('_', ' '), senses, line: row.line };
      });
  },
};

function isMetadata(file: SourceFile): boolean {
  return (
    startsLikeJson(file) &&
    /cldf\.clld\.org\/v[\d.]+\/terms\.rdf#(Wordlist|Dictionary|FormTable|EntryTable)/.test(file.head)
  );
}

function ownTableOf({ head }: SourceFile): TableName | undefined {
  const headings = head.split('\n', 1)[0].split(/"?[,;\t]"?|"/);
  const has = (...names: string[]): boolean => names.every((name) => headings.includes(name));
  return has('Form', 'Parameter_ID') ? 'FormTable' : has('ID', 'Headword', 'Language_ID') ? 'EntryTable' : undefined;
}

async function readMetadata(file: SourceFile, reading: Reading): Promise<Tables> {
  const metadata = isMetadata(file) ? file : METADATA_NAMES.map((name) => file.sibling(name)).find(Boolean);
  if (!metadata) return [];
  const json = await reading.text(reading.use(metadata));
  try {
    return v.parse(metadataShape, JSON.parse(json)).tables;
  } catch {
    throw InputError.at(
      { file: metadata.path },
      'damaged-file',
      'This CLDF metadata is not valid JSON with a list of tables.',
    );
  }
}

async function readTable(file: SourceFile, name: TableName, tables: Tables, reading: Reading): Promise<Row[]> {
  const declared = tables.find((table) => conformsTo(table, name));
  const fileName = declared?.url ?? DEFAULT_FILES[name];
  // Metadata may come from anywhere, so it must not name a file outside its folder.
  const source = ownTableOf(file) === name ? file : /^[^/\\]+$/.test(fileName) ? file.sibling(fileName) : undefined;
  if (!source)
    throw InputError.at(
      { file: file.path },
      'missing-table',
      `This CLDF dataset needs ${quote(fileName)} in the same folder.`,
    );

  reading.startPath();
  const { rows, lines } = parseDelimited(
    source.path,
    await reading.text(reading.use(source), { longestLine: limits.row }),
  );
  const columns = Object.entries(DEFAULT_HEADINGS).map(([term, heading]) => {
    const column = declared?.tableSchema?.columns.find(({ propertyUrl }) => propertyUrl.endsWith(`#${term}`));
    return [term, rows[0].indexOf(column?.name ?? heading)] as const;
  });
  return rows.flatMap((cells, row) => {
    if (row === 0 || cells.every((cell) => cell === '')) return [];
    return {
      ...Object.fromEntries(columns.map(([term, column]) => [term, cells[column] ?? ''])),
      line: lines[row],
    } as Row;
  });
}

function conformsTo(table: Tables[number], name: TableName): boolean {
  return table['dc:conformsTo'].endsWith(`#${name}`);
}
