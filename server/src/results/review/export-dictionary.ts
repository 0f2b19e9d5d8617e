import { identityOf } from '../../base/files/file-identity';
import { replaceUserFile } from '../../base/files/replace-user-file';
import { InputError } from '../../base/input-error';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import { splitGloss } from '../../inputs/dictionary/glosses';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { ConcordanceLine } from '../../protocol/concordance';
import { dictionaryFileFormats } from '../../protocol/dictionary-export';
import type { ExportScope, ReviewWord } from '../../protocol/review';
import { formatOfFileName, writeDictionary } from '../export/dictionary/dictionary-formats';
import type { ExportedEntry } from '../export/dictionary/exported-dictionary';
import { readDictionaryPairs } from '../runs/project/project-content';
import { glossKey } from './decisions';
import { firstSentences } from './first-sentences';
import { reviewFileOf } from './review-file';
import type { ReviewedRun } from './reviewed-run';

/** Occurrences of a word that are looked at for its example. */
const EXAMPLES_CONSIDERED = 30;
/** In characters. A much shorter example shows too little of the word's use. */
const IDEAL_EXAMPLE_LENGTH = 60;

/** Writes a run's entries in the format of the file's ending, and returns their number. */
export async function exportDictionary(reviewed: ReviewedRun, file: string, scope: ExportScope): Promise<number> {
  const format = formatOfFileName(file);
  if (format === undefined) {
    const endings = dictionaryFileFormats.map((each) => `.${each.format}`).join(', ');
    throw InputError.at(
      { file },
      'unknown-format',
      `The file's ending chooses the format. Expected one of: ${endings}.`,
    );
  }
  const { settings, review, index } = reviewed;
  refuseInput(file, reviewed);
  if (reviewed.fault && scope !== 'all')
    throw InputError.at(reviewed.fault, reviewed.fault.code, reviewed.fault.message);

  const spellings = scope === 'all' ? [...index.rankings.words, ...review.words] : review.words;
  const words = [...new Map(spellings.map((each) => reviewed.word(each)).map((each) => [each.word, each])).values()];
  let entries = words
    .filter(({ status }) => scope === 'all' || status === 'accepted' || status === 'name')
    .map(entryOf);
  if (format === 'lift') entries = await onlyNew(entries, reviewed);
  if (entries.length === 0) {
    const cause =
      format === 'lift' && words.length > 0
        ? 'No entry is both reviewed and new to your dictionary.'
        : 'No word has been accepted yet.';
    throw InputError.at({ file }, 'nothing-to-export', `There is nothing to export. ${cause}`);
  }

  const exampleOf = await exampleFinderFor(reviewed, entries);
  const dictionary = {
    language: settings.config.wordLanguage || settings.language,
    glossLanguage: settings.config.glossLanguage || 'en',
    entries: entries.map((entry) => ({ ...entry, example: exampleOf(entry) })),
  };
  await replaceUserFile(file, await writeDictionary(dictionary, format));
  return entries.length;
}

function entryOf({ word, status, frequency, gloss, dictionary, accepted, rejected, note }: ReviewWord): ExportedEntry {
  const suggested = gloss?.source === 'suggested' ? [gloss.text] : [];
  const isRejected = new Set(rejected);
  const glosses =
    [accepted, dictionary.filter((each) => !isRejected.has(each)), suggested].find(({ length }) => length > 0) ?? [];
  return {
    word,
    status,
    glosses,
    rejected,
    probability: gloss?.probability,
    frequency: frequency ?? undefined,
    note: note || undefined,
  };
}

/** FLEx would double an entry that it has already, such as one that an earlier export brought in. */
async function onlyNew(entries: ExportedEntry[], reviewed: ReviewedRun): Promise<ExportedEntry[]> {
  const { settings, review, dictionary, fault } = reviewed;
  const isUnreadable = fault !== undefined || settings.readBy?.dictionary !== undefined;
  const known = isUnreadable ? dictionary : new Dictionary((await readDictionaryPairs(settings)) ?? []);
  return entries.flatMap((entry) => {
    const { word, status } = entry;
    if (status !== 'accepted') return status === 'typo' || status === 'dictionary' || known.has(word) ? [] : entry;
    const keys = new Set(known.translationsOf(word).map(glossKey));
    const withRows = new Set(review.decisionsAbout(word).flatMap(({ text, addedRow }) => (addedRow ? text : [])));
    const isKnown = (gloss: string): boolean =>
      splitGloss(gloss).every((part) => keys.has(glossKey(part))) && !withRows.has(gloss);
    const glosses = entry.glosses.filter((gloss) => !isKnown(gloss));
    return glosses.length > 0 ? { ...entry, glosses } : [];
  });
}

async function exampleFinderFor(
  { run, settings, fault }: ReviewedRun,
  entries: readonly ExportedEntry[],
): Promise<(entry: ExportedEntry) => ExportedEntry['example']> {
  const concordance = await run.parallelText();
  const fromParallelText = ({ word, glosses }: ExportedEntry): ExportedEntry['example'] => {
    const lines = concordance?.page({ word, offset: 0, limit: EXAMPLES_CONSIDERED }).lines ?? [];
    const showsGloss = ({ translation }: ConcordanceLine): boolean =>
      glosses.some((gloss) => normalizeWord(translation).includes(glossKey(gloss)));
    const distance = ({ text }: ConcordanceLine): number => Math.abs(text.length - IDEAL_EXAMPLE_LENGTH);
    const best = lines.sort((a, b) => Number(showsGloss(b)) - Number(showsGloss(a)) || distance(a) - distance(b)).at(0);
    return best && { text: best.text, translation: best.translation, reference: best.reference };
  };
  const examples = new Map(entries.map((entry) => [entry.word, fromParallelText(entry)]));
  const others = await firstSentences(
    settings,
    entries.flatMap(({ word }) => (fault || examples.get(word) ? [] : word)),
  );
  return ({ word }) => examples.get(word) ?? others.get(normalizeWord(word));
}

function refuseInput(file: string, { run, settings }: ReviewedRun): void {
  const inputs = [reviewFileOf(settings), ...Object.keys(run.record?.inputs ?? {})];
  if (inputs.map(identityOf).includes(identityOf(file)))
    throw InputError.at(
      { file },
      'overwrites-input',
      'Training reads this file, so it is not written over. Choose another name.',
    );
}
