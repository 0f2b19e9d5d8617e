import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { readOptionsOf } from '../../inputs/counts/configured-corpora';
import { readDictionary } from '../../inputs/load/load-dictionary';
import { piecesOf } from '../../inputs/words/tokenizer';
import type { Coverage, Gloss, TextPiece, Translation } from '../../protocol/experiments';
import { openRun, type StoredRun } from '../../results/runs/stored-run';

/** Glosses each word with the current content of the run's dictionary, and with its `k` best induced translations. */
export async function translateText(runFolder: string, text: string, k: number): Promise<Translation> {
  const run = await openRun(runFolder);
  const { language, lexicon } = run.summary;
  if (!lexicon) throw InputError.at({ file: runFolder }, 'no-lexicon', 'This run has no induced lexicon.');
  const { translationsOf, warnings } = await dictionaryOf(run);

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
    const ranking = await run.ranking('lexicon', word, k);
    const dictionary = [...(translationsOf?.(word) ?? ranking?.translations ?? [])];
    glossary.push({ word, dictionary, induced: ranking?.candidates.map((candidate) => candidate.word) ?? [] });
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
