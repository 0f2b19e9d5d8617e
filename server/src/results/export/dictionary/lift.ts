import { getOrCompute } from '../../../base/collections/memoize';
import type { ExportedDictionary, ExportedEntry } from './exported-dictionary';
import { languageTag } from './language-tag';
import { describeReview } from './review-wording';
import { stableGuid } from './stable-guid';
import { escapeXml, XML_DECLARATION } from './xml-text';

const PRODUCER = 'Rerank Lab';

/** The items of FLEx's Status list. An accepted gloss has one too, to replace the Tentative of an earlier import. */
const senseStatuses: Record<ExportedEntry['status'], string> = {
  accepted: 'Confirmed',
  name: 'Confirmed',
  dictionary: 'Confirmed',
  unreviewed: 'Tentative',
  later: 'Pending',
  typo: 'Disproved',
  rejected: 'Disproved',
};

interface Languages {
  /** As the user gave it. The GUIDs come from this, so that they do not depend on how tags are chosen. */
  readonly language: string;
  readonly wordTag: string;
  readonly glossTag: string;
}

/** LIFT 0.13, for import into FLEx. Words of the user's dictionary are left out, because FLEx would double them. */
export function writeLift({ language, glossLanguage, entries }: ExportedDictionary): string {
  const languages = { language, wordTag: languageTag(language), glossTag: languageTag(glossLanguage) };
  // FLEx refuses a file that repeats a GUID, so entries with the same word become one.
  const byWord = new Map<string, ExportedEntry[]>();
  for (const entry of entries)
    if (entry.status !== 'dictionary') getOrCompute(byWord, entry.word, () => []).push(entry);
  const body = [...byWord].flatMap(([word, same]) => entryLines(word, same, languages));
  return [XML_DECLARATION, ...element('lift', `version="0.13" producer="${PRODUCER}"`, body), ''].join('\n');
}

function entryLines(word: string, entries: readonly ExportedEntry[], languages: Languages): string[] {
  const guid = stableGuid(languages.language, word);
  const senses = new Map<string, ExportedEntry>();
  for (const entry of entries) for (const gloss of entry.glosses) if (!senses.has(gloss)) senses.set(gloss, entry);
  // Only a sense can hold an example and a status.
  if (senses.size === 0) senses.set('', entries[0]);
  const notes = new Set(entries.flatMap(({ note }) => note || []));
  return element('entry', `id="${escapeXml(word)}_${guid}" guid="${guid}"`, [
    `<lexical-unit>${form(languages.wordTag, word)}</lexical-unit>`,
    ...noteLines([...notes].join(' '), languages),
    ...[...senses].flatMap(([gloss, entry]) => senseLines(gloss, entry, languages)),
  ]);
}

function senseLines(gloss: string, entry: ExportedEntry, languages: Languages): string[] {
  const { language, glossTag } = languages;
  const isFirst = gloss === (entry.glosses.at(0) ?? '');
  return element('sense', `id="${stableGuid(language, entry.word, gloss)}"`, [
    ...(gloss ? [`<gloss lang="${glossTag}"><text>${escapeXml(gloss)}</text></gloss>`] : []),
    ...(isFirst ? exampleLines(entry, languages) : []),
    ...noteLines(describeReview(isFirst ? entry : { ...entry, probability: undefined }), languages),
    `<note type="source">${form(glossTag, PRODUCER)}</note>`,
    `<trait name="status" value="${senseStatuses[entry.status]}"/>`,
  ]);
}

function exampleLines({ example }: ExportedEntry, { wordTag, glossTag }: Languages): string[] {
  if (!example) return [];
  const { text, translation, reference } = example;
  return element('example', reference && `source="${escapeXml(reference)}"`, [
    form(wordTag, text),
    ...(translation ? [`<translation type="Free translation">${form(glossTag, translation)}</translation>`] : []),
  ]);
}

function noteLines(text: string, { glossTag }: Languages): string[] {
  return text ? [`<note>${form(glossTag, text)}</note>`] : [];
}

function form(tag: string, text: string): string {
  return `<form lang="${tag}"><text>${escapeXml(text)}</text></form>`;
}

function element(name: string, attributes: string, lines: readonly string[]): string[] {
  return [`<${name}${attributes && ` ${attributes}`}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}
