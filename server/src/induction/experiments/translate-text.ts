import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { readDictionary } from '../../inputs/load/load-dictionary';
import { eachPieceOf } from '../../inputs/words/tokenizer';
import type { Coverage, Gloss, TextPiece, Translation } from '../../protocol/experiments';
import { glossKey, Review } from '../../results/review/decisions';
import { ReviewFile, reviewFileOf } from '../../results/review/review-file';
import { openRun, type StoredRun } from '../../results/runs/stored-run';

/** A longer line is given in several parts, which bounds the memory. */
const MAX_PIECES_IN_PART = 10_000;

export interface LinePart {
  readonly pieces: TextPiece[];
  readonly endsLine: boolean;
}

/** Glosses a text bit by bit. It keeps only the distinct words. */
export interface Translator {
  readonly warnings: Problem[];
  /** Grows as new words are met. */
  readonly glossary: readonly Gloss[];
  /** `text` is one or more whole lines. The last one may lack its line end. */
  translate(text: string): AsyncGenerator<LinePart>;
  /** Describes all the text so far. */
  summary(): Omit<Translation, 'lines' | 'warnings'>;
}

export async function translateText(runFolder: string, text: string, k: number): Promise<Translation> {
  const translator = await openTranslator(runFolder, k);
  const lines: TextPiece[][] = [];
  let line: TextPiece[] = [];
  for await (const { pieces, endsLine } of translator.translate(text)) {
    line.push(...pieces);
    if (!endsLine) continue;
    lines.push(line);
    line = [];
  }
  return { ...translator.summary(), lines, warnings: translator.warnings };
}

/** Glosses each word with the current content of the run's dictionary and review file, and with its `k` best induced translations. */
export async function openTranslator(runFolder: string, k: number): Promise<Translator> {
  const run = await openRun(runFolder);
  const { language, lexicon } = run.summary;
  if (!lexicon) throw InputError.at({ file: runFolder }, 'no-lexicon', 'This run has no induced lexicon.');
  const fault = await run.projectFault();
  const { translationsOf, warnings } = fault ? { warnings: [fault] } : await dictionaryOf(run);

  const { review } =
    run.record && !fault ? await ReviewFile.read(reviewFileOf(run.record.settings)) : { review: new Review([]) };

  const places = new Map<string, number>();
  const glossary: Gloss[] = [];
  const counts: number[] = [];

  async function addGloss(slice: string): Promise<number> {
    // Copy the word, because V8 keeps the whole text in memory for the sake of a slice of it.
    const word = structuredClone(slice);
    const { accepted, rejected } = review.of(word);
    const ranking = await run.ranking('lexicon', word, k + rejected.length);
    const isKept = (gloss: string): boolean => !review.rejects(word, gloss);
    const acceptedKeys = new Set(accepted.map(glossKey));
    const known = (translationsOf?.(word) ?? ranking?.translations ?? []).filter((gloss) => !acceptedKeys.has(gloss));
    const induced = ranking?.candidates.map((candidate) => candidate.word) ?? [];
    places.set(word, glossary.length);
    glossary.push({
      word,
      dictionary: [...accepted, ...known.filter(isKept)],
      induced: induced.filter(isKept).slice(0, k),
    });
    return counts.push(0) - 1;
  }

  async function* translate(lines: string): AsyncGenerator<LinePart> {
    for (const line of lines.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/)) {
      const pieces: TextPiece[] = [];
      for (const { text, word } of eachPieceOf(line, run.record?.settings.config)) {
        if (pieces.length === MAX_PIECES_IN_PART) yield { pieces: pieces.splice(0), endsLine: false };
        const place = word === undefined ? undefined : (places.get(word) ?? (await addGloss(word)));
        if (place !== undefined) counts[place]++;
        pieces.push(place === undefined ? [text] : [text, place]);
      }
      yield { pieces, endsLine: true };
    }
  }

  return {
    warnings,
    glossary,
    translate,
    summary: () => ({
      experiment: 'translate',
      title: `Gloss of a text in ${language}`,
      language,
      coverage: { tokens: coverageOf(glossary, (place) => counts[place]), types: coverageOf(glossary, () => 1) },
      glossary,
    }),
  };
}

async function dictionaryOf({
  record,
}: StoredRun): Promise<{ translationsOf?: (word: string) => readonly string[]; warnings: Problem[] }> {
  if (record && record.settings.config.dictfile === undefined) return { warnings: [] };
  const file = record?.settings.config.dictfile ?? '';
  if (!existsSync(file)) {
    const message = "The run's dictionary no longer exists, so only its entries for the words of the corpus are used.";
    return { warnings: [{ file, severity: 'warning', code: 'missing-dictionary', message }] };
  }
  const { dictionary } = await readDictionary(file, record && readOptionsOf(record.settings));
  return { translationsOf: (word) => dictionary.translationsOf(word), warnings: [] };
}

function coverageOf(glossary: readonly Gloss[], countOf: (place: number) => number): Coverage {
  const coverage = { total: 0, dictionary: 0, induced: 0, unknown: 0 };
  glossary.forEach(({ dictionary, induced }, place) => {
    coverage.total += countOf(place);
    coverage[dictionary.length > 0 ? 'dictionary' : induced.length > 0 ? 'induced' : 'unknown'] += countOf(place);
  });
  return coverage;
}
