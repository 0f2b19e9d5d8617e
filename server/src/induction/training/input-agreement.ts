import { rowSums } from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { Problem } from '../../base/problem';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { listOptions } from '../../inputs/reading/reading';
import { normalizeWord, withoutAccents } from '../../inputs/words/normalize-word';
import { mapSides, type Side } from '../../inputs/words/sides';
import type { Config } from '../../settings/config-options';
import type { CorpusCounts } from '../../inputs/counts/corpus-counts';
import type { CountedPair } from '../signals/corpus-pairs';
import type { Evidence } from '../signals/evidence';

/** Below this share of matching words, a dictionary and a text hardly match. */
const MIN_MATCH = 0.03;
/** Two languages share less of their running text than this, even with names and untranslated passages. */
const MAX_SHARED_TEXT = 0.6;
const SCRIPTS =
  'Latin Cyrillic Greek Arabic Hebrew Devanagari Bengali Ethiopic Thai Myanmar Tibetan Han Hangul Armenian Georgian'.split(
    ' ',
  );

/** Warns of inputs that can each be read, but do not belong together. */
export function checkInputsAgree(evidence: Evidence, dictionary: Dictionary, { dictfile = '' }: Config): Problem[] {
  const wordsOf = (side: Side): readonly string[] =>
    evidence.corpora.length > 0
      ? evidence.corpora.flatMap(({ counts }) => counts[side].words)
      : evidence[side].vocabulary.words.map(normalizeWord);
  return [
    describeMismatch(dictfile, 'foreign', dictionary.words, wordsOf('foreign')) ??
      describeMismatch(dictfile, 'english', glossesOf(dictionary), wordsOf('english')),
    ...evidence.corpora.map(
      (pair) => describeSameLanguage(pair) ?? (pair.isParallel ? undefined : describeChanceLinks(pair, dictionary)),
    ),
  ].filter((problem) => problem !== undefined);
}

function glossesOf(dictionary: Dictionary): string[] {
  const glosses = new Set<string>();
  dictionary.forEach((_, translations) => translations.forEach((gloss) => glosses.add(gloss)));
  return [...glosses];
}

function describeMismatch(
  file: string,
  side: Side,
  listed: readonly string[],
  text: readonly string[],
): Problem | undefined {
  const inText = new Set(text);
  const found = listed.filter((word) => inText.has(word)).length;
  if (found >= MIN_MATCH * Math.min(listed.length, inText.size)) return undefined;

  const [own, other] = [listed, text].map(scriptOf);
  const bare = new Set(text.map(withoutAccents));
  let cause =
    side === 'foreign'
      ? 'They may be in different languages, or the wrong column may have been read (wordColumn), or the dictionary may list only stems.'
      : 'The glosses may be in another language than that text (glossLanguage), or the wrong column may have been read (glossColumn).';
  if (own !== other)
    cause = `The dictionary is in ${own} script and the text in ${other}. Choose another writing system (wordLanguage), or convert one of them.`;
  else if (listed.filter((word) => bare.has(withoutAccents(word))).length > 3 * found + 10)
    cause = 'Many more would match without their accents, so the two probably mark tone or length differently.';
  const [what, where] = side === 'foreign' ? ['words', 'text'] : ['glosses', 'text that they should translate into'];
  const examples = `The dictionary has ${listOptions(listed.filter((word) => !inText.has(word)).slice(0, 3))}; the text has ${listOptions(text.slice(0, 3))}.`;
  return warning(
    file,
    'dictionary-mismatch',
    `Only ${found} of the dictionary's ${listed.length} ${what} occur in the ${where}. ${examples} ${cause}`,
  );
}

function describeSameLanguage({ files, counts }: CountedPair): Problem | undefined {
  const shares = mapSides(counts, ({ words, byDocument, tokenCount }) => {
    const frequencies = rowSums(byDocument);
    return new Map(words.map((word, id) => [word, frequencies[id] / tokenCount]));
  });
  let shared = 0;
  for (const [word, share] of shares.foreign) shared += Math.min(share, shares.english.get(word) ?? 0);
  if (shared <= MAX_SHARED_TEXT) return undefined;
  const examples = listOptions(
    counts.foreign.words
      .slice(0, 1000)
      .filter((word) => shares.english.has(word))
      .slice(0, 3),
  );
  const message = `This text and ${files.english} seem to be in one language: ${Math.round(100 * shared)}% of their words are the same, such as ${examples}. Check that one is the foreign text, and the other is in the language of the glosses.`;
  return warning(files.foreign, 'same-language', message);
}

/** Linked documents must share known translations clearly more often than documents that are paired wrongly on purpose. */
function describeChanceLinks({ collection, files, counts }: CountedPair, dictionary: Dictionary): Problem | undefined {
  const { foreign, english } = counts;
  const englishDocuments = new Vocabulary(english.documentIds);
  const links = foreign.documentIds.flatMap((id, document) =>
    englishDocuments.idOf(id) < 0 ? [] : [[document, englishDocuments.idOf(id)]],
  );
  if (collection !== 'wiki' || links.length < 20 || englishDocuments.size < english.documentIds.length)
    return undefined;
  const linked = new Map(links.map(([own, other]) => [own, other]));
  const mispaired = new Map(links.map(([own], i) => [own, links[(i + (links.length >> 1)) % links.length][1]]));

  const englishWords = new Vocabulary(english.words);
  const documentsOf = ({ byDocument: { start, column } }: CorpusCounts, word: number): Int32Array =>
    column.subarray(start[word], start[word + 1]);
  let [observed, byChance] = [0, 0];
  foreign.words.forEach((word, id) => {
    // Names are spelled alike, and so count as known too.
    for (const translation of new Set([word, ...dictionary.translationsOf(word)])) {
      const other = englishWords.idOf(translation);
      // A word that is in most documents says nothing about any of them.
      if (other < 0 || documentsOf(english, other).length > 0.2 * englishDocuments.size) continue;
      const holders = new Set(documentsOf(english, other));
      for (const document of documentsOf(foreign, id)) {
        if (holders.has(linked.get(document) ?? -1)) observed++;
        if (holders.has(mispaired.get(document) ?? -1)) byChance++;
      }
    }
  });
  if (byChance < 30 || observed > 1.3 * byChance) return undefined;
  const examples = listOptions(links.slice(0, 3).map(([document]) => foreign.documentIds[document]));
  const message = `${links.length} documents have the same id as one in ${files.english}, such as ${examples}, but they share hardly more translated words than unrelated documents do. The ids may be page or line numbers that match by chance. Give the same id only to documents on the same topic.`;
  return warning(files.foreign, 'chance-links', message);
}

function scriptOf(words: readonly string[]): string {
  const sample = words.slice(0, 300).join('');
  const sizes = SCRIPTS.map((script) => sample.match(new RegExp(`\\p{sc=${script}}`, 'gu'))?.length ?? 0);
  const largest = Math.max(...sizes);
  return 3 * largest > sample.length ? SCRIPTS[sizes.indexOf(largest)] : 'another';
}

function warning(file: string, code: string, message: string): Problem {
  return { file, severity: 'warning', code, message };
}
