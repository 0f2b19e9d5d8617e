import { existsSync } from 'node:fs';
import path from 'node:path';
import { hashInput } from '../../../base/cache/input-hashes';
import { readText } from '../../../base/files/text-input';
import type { Problem } from '../../../base/problem';
import { foreignTextOf } from '../../../inputs/counts/configured-corpora';
import type { Pair } from '../../../inputs/dictionary/pairs';
import { pathRulesOf, storedFolderOf } from '../records/relocate-paths';
import type { RunRecord } from '../records/run-record';
import { fingerprintOf, overlapWith } from './fingerprint';
import { ignoreBadInput, pairKeysOf, readDictionaryPairs, readForeignLines } from './project-content';

/** The overlap from which a file counts as an edited version. Two dictionaries of a language share pairs by chance. */
const MIN_OVERLAP = { dictionary: 0.5, text: 0.25 };

export interface LocatedRun {
  /** As it was written. */
  readonly stored: RunRecord;
  /** With the paths that `relocatePaths` found. */
  readonly record: RunRecord;
  /** The dictionary's pairs that the run's rankings hold. They stand in for the fingerprint that older runs lack. */
  readonly readStoredPairs: () => Promise<Pair[]>;
}

type Likeness = 'same' | 'different' | 'unknown';

/**
 * Says why the files that the run's paths now lead to are not its own. Undefined if they are, however they were edited.
 * The dictionary and the foreign text decide. The config cannot, because many projects have the same one.
 */
export async function findProjectFault(run: LocatedRun): Promise<Problem | undefined> {
  const { configFile, config } = run.record.settings;
  const former = storedFolderOf(run.stored.settings.configFile);
  const fault = (file: string, cause: string): Problem => ({
    file,
    severity: 'warning',
    code: 'other-project',
    message: `This run was trained in ${former}, and ${cause}. So it does not use the dictionary, the texts or the review file here. Open it in its own project, or train again in this one.`,
  });
  if (!path.isAbsolute(configFile))
    return { ...fault(configFile, 'that project was not moved with it'), code: 'no-project' };

  const isInPlace = configFile === run.stored.settings.configFile;
  const dictionary = await compareDictionary(run, config.dictfile);
  // Where it was trained, a user may replace the dictionary or the text. If both differ, another project took the place.
  if (isInPlace && dictionary !== 'different') return undefined;
  const otherDictionary = fault(config.dictfile ?? configFile, `${nameOf(config.dictfile)} is another dictionary`);
  if (!isInPlace && dictionary === 'different') return otherDictionary;
  const text = await compareText(run, foreignTextOf(config).texts);
  if (isInPlace) return text === 'different' ? otherDictionary : undefined;
  if (text === 'different') return fault(configFile, 'this project has another text');
  const found = [await findDictionary(run, dictionary), await findText(run, text)];
  return found.includes('confirmed') && !found.includes('absent')
    ? undefined
    : fault(configFile, 'its dictionary and text are not both found in this project');
}

/** `named` means that the config here names the file as the run's did, but that the content confirms nothing. */
type Presence = 'confirmed' | 'named' | 'absent';

function findDictionary(run: LocatedRun, likeness: Likeness): Promise<Presence> {
  const filesOf = ({ settings }: RunRecord): string[] => [settings.config.dictfile ?? []].flat();
  return findInput(run, filesOf, likeness, (file) => compareDictionary(run, file));
}

function findText(run: LocatedRun, likeness: Likeness): Promise<Presence> {
  const filesOf = ({ settings }: RunRecord): string[] => foreignTextOf(settings.config).texts;
  return findInput(run, filesOf, likeness, (file) => compareText(run, [file]));
}

/**
 * A file that is still read from its old place is no evidence, unless the config here names it too. A file that the config
 * no longer names may have been renamed, so the files that it does name are compared.
 */
async function findInput(
  { stored, record }: LocatedRun,
  filesOf: (record: RunRecord) => string[],
  likeness: Likeness,
  compare: (file: string) => Promise<Likeness>,
): Promise<Presence> {
  const former = filesOf(stored);
  if (likeness === 'same' && filesOf(record).every((file) => !former.includes(file))) return 'confirmed';
  const { configFile, language } = record.settings;
  const text = (await readText(configFile).catch(ignoreBadInput)) ?? '';
  const formerText = stored.sources?.[stored.settings.configFile] ?? '';
  const isNamed = former.map(nameOf).every((name) => text.includes(name) || !formerText.includes(name));
  if (isNamed) return likeness === 'same' ? 'confirmed' : 'named';

  for (const [, value] of text.matchAll(/^[^#=\r\n]+=(.+)$/gm)) {
    const file = path.resolve(path.dirname(configFile), value.trim().replaceAll('$LANG$', language));
    if (existsSync(file) && (await compare(file)) === 'same') return 'confirmed';
  }
  return 'absent';
}

async function compareDictionary({ record, readStoredPairs }: LocatedRun, file: string | undefined): Promise<Likeness> {
  const { settings } = record;
  if (file === undefined) return 'unknown';
  if (await hasHashOf(record, settings.config.dictfile, file)) return 'same';
  const pairs = await readDictionaryPairs({ ...settings, config: { ...settings.config, dictfile: file } });
  if (!pairs) return 'unknown';
  const fingerprint = record.fingerprints?.dictionary ?? fingerprintOf(pairKeysOf(await readStoredPairs()));
  return likenessOf(overlapWith(fingerprint, pairKeysOf(pairs)), MIN_OVERLAP.dictionary);
}

async function compareText({ record }: LocatedRun, files: readonly string[]): Promise<Likeness> {
  const { settings, fingerprints } = record;
  if (files.length === 0) return 'unknown';
  if (!fingerprints?.text)
    return (await hasHashOf(record, foreignTextOf(settings.config).texts.at(0), files[0])) ? 'same' : 'unknown';
  const lines = await readForeignLines(files, settings, 'searched');
  return likenessOf(lines.length > 0 ? overlapWith(fingerprints.text, lines) : undefined, MIN_OVERLAP.text);
}

/** Whether `file` is, byte for byte, what the run read as `input`. */
async function hasHashOf({ inputs }: RunRecord, input: string | undefined, file: string): Promise<boolean> {
  return input !== undefined && input in inputs && inputs[input] === (await hashInput(file).catch(ignoreBadInput));
}

function likenessOf(overlap: number | undefined, minimum: number): Likeness {
  if (overlap === undefined) return 'unknown';
  return overlap >= minimum ? 'same' : 'different';
}

function nameOf(file = ''): string {
  return pathRulesOf(file).basename(file);
}
