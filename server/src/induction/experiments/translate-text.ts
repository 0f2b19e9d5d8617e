import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { readDictionary } from '../../inputs/load/load-dictionary';
import { piecesOf } from '../../inputs/words/tokenizer';
import type { Coverage, Gloss, TextPiece, Translation } from '../../protocol/experiments';
import { glossKey, Review } from '../../results/review/decisions';
import { ReviewFile, reviewFileOf } from '../../results/review/review-file';
import { openRun, type StoredRun } from '../../results/runs/stored-run';

/** Glosses each word with the current content of the run's dictionary and review file, and with its `k` best induced translations. */
export async function translateText(runFolder: string, text: string, k: number): Promise<Translation> {
  const run = await openRun(runFolder);
  const { language, lexicon } = run.summary;
  if (!lexicon) throw InputError.at({ file: runFolder }, 'no-lexicon', 'This run has no induced lexicon.');
  const { translationsOf, warnings } = await dictionaryOf(run);

  const { review } = run.record ? await ReviewFile.read(reviewFileOf(run.record.settings)) : { review: new Review([]) };

  const places = new Map<string, number>();
  const placeOf = (word: string): number => places.get(word) ?? places.set(word, places.size).size - 1;
  const lines = text
    .replace(/(\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) =>
      piecesOf(line, run.record?.settings.config).map(({ text, word }): TextPiece =>
        word === undefined ? [text] : [text, placeOf(word)],
      ),
    );

  const glossary: Gloss[] = [];
  for (const word of places.keys()) {
    const { accepted, rejected } = review.of(word);
    const ranking = await run.ranking('lexicon', word, k + rejected.length);
    const isKept = (gloss: string): boolean => !review.rejects(word, gloss);
    const known = (translationsOf?.(word) ?? ranking?.translations ?? []).filter(
      (gloss) => !accepted.map(glossKey).includes(gloss),
    );
    const induced = ranking?.candidates.map((candidate) => candidate.word) ?? [];
    glossary.push({
      word,
      dictionary: [...accepted, ...known.filter(isKept)],
      induced: induced.filter(isKept).slice(0, k),
    });
  }
  const tokens = lines.flat().flatMap(([, place]) => (place === undefined ? [] : glossary[place]));
  const coverage = { tokens: coverageOf(tokens), types: coverageOf(glossary) };
  return {
    experiment: 'translate',
    title: `Gloss of a text in ${language}`,
    language,
    coverage,
    glossary,
    lines,
    warnings,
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

function coverageOf(glosses: readonly Gloss[]): Coverage {
  const outside = glosses.filter(({ dictionary }) => dictionary.length === 0);
  const induced = outside.filter((gloss) => gloss.induced.length > 0).length;
  return {
    total: glosses.length,
    dictionary: glosses.length - outside.length,
    induced,
    unknown: outside.length - induced,
  };
}
