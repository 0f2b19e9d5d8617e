import path from 'node:path';
import { InputError } from '../../base/input-error';
import { readDictionary } from '../../inputs/load/load-dictionary';
import { expectsEnglishGlosses, isSameLanguage } from '../../inputs/reading/languages';
import type { ReadOptions } from '../../inputs/reading/reading';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { SetUpRole, UsedRole } from '../../protocol/set-up';
import type { Source } from './find-sources';
import type { Looks } from './looks';
import { readsAsEnglish, shareIn, seemOneLanguage, wordsOf } from './sample-words';
import { translateEachOther } from './translate-each-other';

/** Each pair that is tried is read in full. */
const MAX_PAIRS_TRIED = 9;
const DICTIONARY_BYTES = 1 << 22;
/** A smaller difference between the shares of glosses and of headwords in a text may be chance. */
const CLEAR_DIFFERENCE = 0.1;

export interface Assignment {
  readonly sources: Partial<Record<UsedRole, Source>>;
  /** Set if nothing shows which of two texts is in the language. */
  readonly isSideGuessed: boolean;
}

interface Sides {
  readonly foreign: readonly Source[];
  readonly gloss: readonly Source[];
  readonly isGuessed: boolean;
}

/** Keeps the roles that the user gave, and fills the others from the content of the remaining sources. */
export async function assignRoles(
  all: readonly Source[],
  given: Readonly<Record<string, SetUpRole>>,
  options: ReadOptions,
  looks: Looks,
): Promise<Assignment> {
  const sources: Assignment['sources'] = {};
  for (const source of all) {
    const role = given[source.path] ?? 'unused';
    if (role !== 'unused') sources[role] = source;
  }
  const free = all.filter((source) => !(source.path in given)).sort((a, b) => b.bytes - a.bytes);
  sources.dictionary ??= likeliestDictionary(free);

  const texts = free.filter(({ kind }) => kind === 'text');
  const sides = await divideBySide(texts, sources, options);
  const isComparable = sources.comparableText !== undefined || sources.comparableGlossText !== undefined;
  const unused = (some: readonly Source[]): Source[] => some.filter((each) => !Object.values(sources).includes(each));
  if (isComparable) {
    sources.comparableText ??= sides.foreign.at(0);
    sources.comparableGlossText ??= sides.gloss.at(0);
  }

  const bitext = free.find(({ kind }) => kind === 'bitext');
  if (sources.text?.kind !== 'bitext' && !(sources.text && sources.translation)) {
    // If the user's choice goes against the evidence, the other text is on the side that is left.
    const partnersOf = (chosen: Source | undefined, likely: readonly Source[]): Source[] => [
      ...unused(likely),
      ...unused(texts).filter((each) => chosen && !likely.includes(each) && !seemOneLanguage([chosen, each])),
    ];
    const foreign = sources.text ? [sources.text] : partnersOf(sources.translation, sides.foreign);
    const gloss = sources.translation ? [sources.translation] : partnersOf(sources.text, sides.gloss);
    const pair = await findParallelPair(foreign, gloss, looks);
    if (sources.text ?? sources.translation) [sources.text, sources.translation] = pair ?? [foreign[0], gloss[0]];
    else if (pair && pair[0].bytes + pair[1].bytes >= (bitext?.bytes ?? 0)) [sources.text, sources.translation] = pair;
    else if (bitext) sources.text = bitext;
    else if (!isComparable && gloss.length === 0) sources.text = foreign.at(0);
    else if (!isComparable && foreign.length === 0) sources.translation = gloss.at(0);
    else if (!isComparable) [sources.comparableText, sources.comparableGlossText] = [foreign[0], gloss[0]];
  }
  return { sources, isSideGuessed: sides.isGuessed };
}

/** The largest dictionary. A table comes last, because it may hold something else. */
export function likeliestDictionary(sources: readonly Source[]): Source | undefined {
  const dictionaries = sources.filter(({ kind }) => kind === 'dictionary').sort((a, b) => b.bytes - a.bytes);
  return dictionaries.find(({ format }) => format) ?? dictionaries.at(0);
}

async function findParallelPair(
  foreign: readonly Source[],
  gloss: readonly Source[],
  looks: Looks,
): Promise<[Source, Source] | undefined> {
  const pairs = foreign
    .flatMap((text, i) => gloss.map((translation, j) => ({ text, translation, rank: i + j })))
    .sort((a, b) => a.rank - b.rank);
  for (const { text, translation } of pairs.slice(0, MAX_PAIRS_TRIED))
    if (await translateEachOther(text, translation, looks)) return [text, translation];
  return undefined;
}

/** Each side is in order of preference: the clearest evidence first, and then the largest text. */
async function divideBySide(texts: Source[], sources: Assignment['sources'], options: ReadOptions): Promise<Sides> {
  const { headwords, glosses } = await readKnownWords(sources.dictionary, options);
  const language = options.language ?? sources.dictionary?.language;
  const knownForeign = sources.text?.kind === 'text' ? sources.text : sources.comparableText;
  const knownGloss = sources.translation ?? sources.comparableGlossText;

  /** Above 0 for the gloss language, and below 0 for the language itself. */
  function evidenceOf(text: Source): number {
    const words = wordsOf(text);
    const difference = shareIn(words, glosses) - shareIn(words, headwords);
    const english = readsAsEnglish(text) ? (expectsEnglishGlosses(options) ? 2 : -1) : 0;
    return (
      (Math.abs(difference) > CLEAR_DIFFERENCE ? 3 * Math.sign(difference) : 0) +
      english +
      2 * (Number(isNamedFor(text, options.glossLanguage)) - Number(isNamedFor(text, language)))
    );
  }
  const scored = texts.map((text) => ({ text, evidence: evidenceOf(text) }));
  const having = (sign: number): Source[] =>
    scored
      .filter(({ evidence }) => Math.sign(evidence) === sign)
      .sort((a, b) => sign * (b.evidence - a.evidence))
      .map(({ text }) => text);
  const [foreign, unclear, gloss] = [-1, 0, 1].map(having);

  if (gloss.length > 0 || knownGloss) return { foreign: [...foreign, ...unclear], gloss, isGuessed: false };
  // Nothing is clearly in the gloss language, so a text in any other language than the foreign one is taken for it.
  const anchor = knownForeign ?? foreign.at(0) ?? unclear.toSorted((a, b) => (a.path < b.path ? -1 : 1)).at(0);
  const others = unclear.filter((text) => anchor && text !== anchor && !seemOneLanguage([anchor, text]));
  return {
    foreign: [...foreign, ...unclear.filter((text) => !others.includes(text))],
    gloss: others,
    isGuessed: others.length > 0 && !knownForeign && foreign.length === 0,
  };
}

/** Whether the source declares this language, or has its code as a part of its name, as in `corpus.sw`. */
function isNamedFor(source: Source, language: string | undefined): boolean {
  if (!language) return false;
  // In `corpus.en-sw.en`, only the ending tells the two files apart.
  const name = path.basename(source.path).replace(/\.[a-z]{2,3}-[a-z]{2,3}(?=\.)/i, '');
  const codes = source.language === undefined ? name.split(/[^\p{L}]+/u) : [source.language];
  return codes.some((code) => code !== '' && isSameLanguage(code, language));
}

async function readKnownWords(
  dictionary: Source | undefined,
  options: ReadOptions,
): Promise<Record<'headwords' | 'glosses', Set<string>>> {
  const read = dictionary && readDictionary(dictionary.path, { ...options, maxBytes: DICTIONARY_BYTES });
  const loaded = await read?.catch((error: unknown) => {
    // The dictionary's own summary reports this.
    if (!(error instanceof InputError)) throw error;
  });
  const [headwords, glosses] = [0, 1].map((side) => new Set(loaded?.pairs.map((pair) => normalizeWord(pair[side]))));
  return { headwords, glosses };
}
