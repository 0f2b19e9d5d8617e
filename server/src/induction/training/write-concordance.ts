import { mapSides } from '../../inputs/words/sides';
import type { Review } from '../../results/review/decisions';
import { writeConcordanceFile } from '../../results/runs/concordance/concordance-file';
import type { Rankings } from '../../results/runs/rankings/rankings-file';
import { findPhrases } from '../alignment/phrases';
import type { Evidence } from '../signals/evidence';
import type { ParallelText } from '../signals/parallel/parallel-text';

/** Stores the parallel text with its links and an index, so that each occurrence of a word can be shown. */
export async function writeConcordance(
  folder: string,
  text: ParallelText,
  { foreign, english }: Evidence,
): Promise<void> {
  const { tokenLinks } = await text.links();
  const encoded = text.segments.flatMap(({ reference, text, translation }) =>
    [reference, text, translation].map((each) => Buffer.from(each)),
  );
  const textStart = new Float64Array(encoded.length + 1);
  encoded.forEach(({ length }, i) => (textStart[i + 1] = textStart[i] + length));
  const bytes = Buffer.concat(encoded);
  await writeConcordanceFile(folder, {
    words: { foreign: foreign.vocabulary.words, english: english.vocabulary.words },
    tokens: mapSides(text.bitext, ({ tokens, start }) => ({ tokens, start })),
    segmentsOfWord: { start: text.segmentsOfWord.start, column: text.segmentsOfWord.column },
    links: { start: tokenLinks.start, column: tokenLinks.column },
    texts: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    textStart,
  });
}

/** The phrase that goes with each of a word's first candidates, where its links show one.  */
export async function phrasesOf(
  rankings: Rankings,
  text: ParallelText,
  { english, rankable }: Evidence,
  review: Review,
): Promise<Rankings['phrases']> {
  const { tokenLinks } = await text.links();
  const [rows, texts]: [number[], string[]] = [[], []];
  rankable.forEach((word, set) => {
    const phrases = findPhrases(word, text.occurrences, tokenLinks, text.bitext.english);
    for (let row = rankings.start[set]; phrases.size > 0 && row < rankings.start[set + 1]; row++) {
      const phrase = phrases.get(rankings.candidates[row]);
      const spelled = phrase?.map((id) => english.spellings[id]).join(' ');
      if (spelled === undefined || review.rejects(rankings.words[set], spelled)) continue;
      rows.push(row);
      texts.push(spelled);
    }
  });
  return { rows: Int32Array.from(rows), texts };
}
