import type { Problem } from '../../base/problem';
import { eachPieceOf } from '../../inputs/words/tokenizer';
import type { Coverage, Gloss, TextPiece, Translation } from '../../protocol/experiments';
import { lookupIndexOf } from '../../results/queries/lexicon';
import { openRun, type StoredRun } from '../../results/runs/stored-run';
import type { WordIndex } from '../../results/runs/words/word-index';
import { createGlosser, readUsersGlosses, type UsersGlosses } from './gloss-word';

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
  translate(text: string): Generator<LinePart>;
  /** Describes all the text so far. */
  summary(): Omit<Translation, 'lines' | 'warnings'>;
}

export async function translateText(runFolder: string, text: string, k: number): Promise<Translation> {
  return translateWhole(await openTranslator(runFolder, k), text);
}

export function translateWhole(translator: Translator, text: string): Translation {
  const lines: TextPiece[][] = [];
  let line: TextPiece[] = [];
  for (const { pieces, endsLine } of translator.translate(text)) {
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
  const index = await lookupIndexOf(run, runFolder);
  return createTranslator(run, index, await readUsersGlosses(run), k);
}

/** Reads no file. `index` is the run's `lookupIndexOf`. */
export function createTranslator(run: StoredRun, index: WordIndex, users: UsersGlosses, k: number): Translator {
  const { language } = run.summary;
  const glossOf = createGlosser(index, users, k);
  const places = new Map<string, number>();
  const glossary: Gloss[] = [];
  const counts: number[] = [];

  function addGloss(slice: string): number {
    // Copy the word, because V8 keeps the whole text in memory for the sake of a slice of it.
    const word = structuredClone(slice);
    places.set(word, glossary.length);
    glossary.push(glossOf(word));
    return counts.push(0) - 1;
  }

  function* translate(lines: string): Generator<LinePart> {
    for (const line of lines.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/)) {
      const pieces: TextPiece[] = [];
      for (const { text, word } of eachPieceOf(line, run.record?.settings.config)) {
        if (pieces.length === MAX_PIECES_IN_PART) yield { pieces: pieces.splice(0), endsLine: false };
        const place = word === undefined ? undefined : (places.get(word) ?? addGloss(word));
        if (place !== undefined) counts[place]++;
        pieces.push(place === undefined ? [text] : [text, place]);
      }
      yield { pieces, endsLine: true };
    }
  }

  return {
    warnings: users.warnings,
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

function coverageOf(glossary: readonly Gloss[], countOf: (place: number) => number): Coverage {
  const coverage = { total: 0, dictionary: 0, induced: 0, unknown: 0, sameStart: 0 };
  glossary.forEach(({ dictionary, induced, sameStart }, place) => {
    if (sameStart) coverage.sameStart += countOf(place);
    coverage.total += countOf(place);
    coverage[dictionary.length > 0 ? 'dictionary' : induced.length > 0 ? 'induced' : 'unknown'] += countOf(place);
  });
  return coverage;
}
