import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from '../../base/files/file-errors';
import { isFolder, isSystemFile } from '../../base/files/folders';
import { isSkippedFolder } from '../../base/files/walk';
import { InputError } from '../../base/input-error';
import { isDocumentation, isOwnFile, isRunFolder } from '../../inputs/reading/own-files';
import type { ReadOptions } from '../../inputs/reading/reading';
import { listFiles } from '../../inputs/reading/source-file';
import { ebibleFormat } from '../../inputs/text/ebible';
import { leipzigFormat } from '../../inputs/text/leipzig';
import { isConfigFile } from '../recognise-config';
import { type Content, identifyFile, unusable } from './identify-file';
import { readsAsEnglish, seemOneLanguage } from './sample-words';

/** Of a folder or an archive with more entries, this many are examined. A Bible has fewer books. */
const MAX_ENTRIES = 120;
/** A folder such as the home folder is not searched to its end. */
const MAX_FILES = 2000;
/** So many files of one format are taken for one collection, however few words they share. */
const MANY_FILES = 10;

/** Recordings, pictures, settings and backups, which come with exports and are not worth a line in the list. */
const COMPANION = /\.(wav|mp3|mp4|ogg|jpe?g|png|gif|bak|ldml|lift-ranges|pfsx|sty|vrs|css)$|^vref\.txt$/i;

/** A file, or a folder or an archive that is read as one. */
export interface Source extends Content {
  readonly path: string;
  readonly isFolder?: boolean;
}

interface Search {
  readonly options: ReadOptions;
  /** The user has given these paths a role, so each is one source, and is never merged into another. */
  readonly fixed: ReadonlySet<string>;
  filesLeft: number;
}

/** Finds the dictionaries and texts at or below `paths`. */
export async function findSources(
  paths: readonly string[],
  fixed: ReadonlySet<string>,
  options: ReadOptions,
): Promise<Source[]> {
  const search = { options, fixed, filesLeft: MAX_FILES };
  const found = new Map<string, Source>();
  for (const location of new Set([...paths, ...fixed])) {
    if (found.has(location)) continue;
    search.filesLeft = MAX_FILES;
    const sources = (await isFolder(location))
      ? await searchFolder(location, search)
      : [await identify(location, search)];
    if (sources.length === 0) sources.push({ path: location, ...unusable('This folder has no dictionary or text.') });
    for (const source of sources) found.set(source.path, source);
  }
  return [...found.values()];
}

async function searchFolder(folder: string, search: Search): Promise<Source[]> {
  const all = await accessing('read', folder, () => readdir(folder, { withFileTypes: true }));
  if (isRunFolder(all.map(({ name }) => name))) return [];
  const entries = all
    .filter(({ name }) => !isSystemFile(name) && !isSkippedFolder(name) && !isOwnFile(name) && !COMPANION.test(name))
    .filter(({ name }) => !isDocumentation(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const paratext = await readParatextSettings(folder);

  const found: Source[] = [];
  for (const entry of spread(entries)) {
    const location = path.join(folder, entry.name);
    if (search.filesLeft-- < 0) break;
    if (entry.isDirectory()) {
      // A Paratext project's subfolders hold notes and drafts.
      if (!paratext) found.push(...(await searchFolder(location, search).catch(explain(location))));
    } else if (await isConfigFile(location)) {
      // It is not listed, but the readers would take it for text, so it keeps its folder from being one source.
      found.push({ path: location, ...unusable('') });
    } else if (entry.isFile() || entry.isSymbolicLink()) found.push(await identify(location, search));
  }

  // The other files of a Paratext project or a Leipzig download are settings and indexes.
  const isProject =
    paratext !== undefined || found.some(({ format, isFolder }) => format === leipzigFormat && !isFolder);
  const isWhole = isProject || search.fixed.has(folder);
  const whole = mergeTexts(found, search) ?? (isWhole ? (found.find(ownsFolder) ?? found.find(isText)) : undefined);
  const listed = found.filter(({ remark }) => remark !== '');
  if (whole) {
    const bytes = (whole.bytes * entries.length) / Math.min(entries.length, MAX_ENTRIES);
    const others = listed.filter(({ kind, format }) => kind === 'dictionary' && format);
    const source = { ...whole, path: folder, isFolder: true, bytes, language: paratext?.language ?? whole.language };
    return [
      source,
      ...(isProject ? others : listed.filter((each) => !isText(each) || (ownsFolder(whole) && !ownsFolder(each)))),
    ];
  }
  if (entries.length > MAX_ENTRIES || search.filesLeft < 0)
    listed.push({ path: folder, ...unusable('This folder has too many files to look at all. Pick the ones to use.') });
  return listed;
}

/** Identifies a file or an archive. A link to a folder is not searched, because links may form a cycle. */
async function identify(location: string, search: Search): Promise<Source> {
  const read = async (): Promise<Source[]> => {
    const listed = await listFiles(location);
    const found: Source[] = [];
    for (const file of spread(listed.filter(({ name }) => listed.length === 1 || !COMPANION.test(name)))) {
      const isSkipped = listed.length > 1 && isDocumentation(path.posix.basename(file.name));
      if (!isSkipped) found.push({ path: file.path, ...(await identifyFile(file, search.options)) });
    }
    return found;
  };
  const found = await accessing('read', location, read).catch(explain(location));
  const dictionaries = found.filter(({ kind }) => kind === 'dictionary');
  const content =
    (found.length === 1 ? found[0] : mergeTexts(found, search)) ??
    (found.some(isText) ? undefined : dictionaries.at(0)) ??
    unusable('This does not hold just one dictionary or one text. Unpack it, and pick the files inside.');
  return { ...content, path: location };
}

/** The content of a folder, if its texts are parts of one text, and the readers would take nothing else for text. */
function mergeTexts(found: readonly Source[], { fixed }: Search): Content | undefined {
  const owners = found.filter(ownsFolder);
  const texts = owners.length > 0 ? owners : found.filter(isText);
  const [first] = texts;
  if (first === undefined || texts.some((each) => fixed.has(each.path))) return undefined;
  const others = found.filter((each) => !texts.includes(each));
  if (owners.length === 0 && others.some(({ format }) => format === undefined)) return undefined;
  // One text beside a dictionary is named itself. Alone, its folder is named, so that texts can be added later.
  if (texts.length === 1 && others.some(({ kind }) => kind !== 'unusable')) return undefined;
  if (texts.length === 1 && owners.length === 0) return undefined;

  if (texts.some(({ kind, format }) => kind !== first.kind || format === ebibleFormat)) return undefined;
  const filled = texts.filter(({ sample }) => sample.length > 0);
  const starts = filled.flatMap(({ sample }) => sample.find(({ verses }) => verses)?.reference ?? []);
  if (new Set(starts).size < starts.length) return undefined;
  if (first.kind === 'text') {
    const english = filled.filter(readsAsEnglish).length;
    if (Math.min(english, filled.length - english) > 0.2 * filled.length) return undefined;
    const areFiles = texts.every(({ isFolder }) => !isFolder);
    // Two projects in one language are two versions of a text, and not parts of one.
    if (owners.length > 0 && !areFiles) return undefined;
    const isCollection = areFiles && (owners.length > 0 || texts.length >= MANY_FILES);
    if (!isCollection && !seemOneLanguage(filled)) return undefined;
  }
  const largest = texts.reduce((a, b) => (b.bytes > a.bytes ? b : a));
  return {
    ...largest,
    bytes: texts.reduce((sum, { bytes }) => sum + bytes, 0),
    sample: texts.flatMap(({ sample }) => sample.slice(0, Math.ceil(500 / texts.length))),
    documents: texts.flatMap(({ documents }) => documents),
  };
}

async function readParatextSettings(folder: string): Promise<{ language?: string } | undefined> {
  const settings = await readFile(path.join(folder, 'Settings.xml'), 'utf8').catch(() => '');
  if (!settings.includes('<ScriptureText')) return undefined;
  return { language: /<LanguageIsoCode>([a-z]{2,3})\b/i.exec(settings)?.[1] };
}

function ownsFolder({ format }: Content): boolean {
  return format?.kind === 'text' && format.ownsFolder === true;
}

function isText({ kind }: Content): boolean {
  return kind === 'text' || kind === 'bitext';
}

/** At most `MAX_ENTRIES` items, evenly spaced. */
function spread<Item>(items: readonly Item[]): Item[] {
  const count = Math.min(items.length, MAX_ENTRIES);
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
}

/** One unreadable file must not stop the search. */
function explain(location: string): (error: unknown) => Source[] {
  return (error) => {
    if (!(error instanceof InputError)) throw error;
    return [{ path: location, ...unusable(error.problems[0].message) }];
  };
}
