import { range } from '../../../base/collections/ordering';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { normalizeWord, withDotlessI } from '../../../inputs/words/normalize-word';
import type { Orthography } from '../../../inputs/words/orthography';
import type { Side } from '../../../inputs/words/sides';
import { piecesOf } from '../../../inputs/words/tokenizer';
import type { ConcordanceLine, ConcordancePage, ConcordanceQuery } from '../../../protocol/concordance';
import type { StoredConcordance } from './concordance-file';

const decoder = new TextDecoder();

/** Finds the segments that have a word, from the index. A page costs only its own lines. */
export class Concordance {
  private readonly vocabulary: Vocabulary;
  private readonly englishVocabulary: Vocabulary;

  constructor(
    private readonly stored: StoredConcordance,
    private readonly orthography: Orthography,
  ) {
    this.vocabulary = new Vocabulary(stored.words.foreign);
    this.englishVocabulary = new Vocabulary(stored.words.english);
  }

  /** The number of segments. */
  get size(): number {
    return (this.stored.textStart.length - 1) / 3;
  }

  segment(index: number): Pick<ConcordanceLine, 'reference' | 'text' | 'translation'> {
    const { texts, textStart } = this.stored;
    const [reference, text, translation] = [0, 1, 2].map((part) =>
      decoder.decode(texts.subarray(textStart[3 * index + part], textStart[3 * index + part + 1])),
    );
    return { reference, text, translation };
  }

  page({ word, gloss, offset, limit }: ConcordanceQuery): ConcordancePage {
    const id = Math.max(
      this.vocabulary.idOf(normalizeWord(word)),
      this.vocabulary.idOf(normalizeWord(withDotlessI(word))),
    );
    if (id < 0) return { total: 0, lines: [] };
    const { start, column } = this.stored.segmentsOfWord;
    const segments = column.subarray(start[id], start[id + 1]);
    const glossIds = piecesOf(gloss ?? '').flatMap((piece) =>
      piece.word === undefined ? [] : this.englishVocabulary.idOf(piece.word),
    );
    const hasGloss = (segment: number): boolean => this.occurrencesOf(glossIds, segment).length > 0;
    return {
      total: segments.length,
      ...(gloss !== undefined && { withGloss: segments.filter(hasGloss).length }),
      lines: Array.from(segments.subarray(offset, offset + limit), (segment) => this.line(id, glossIds, segment)),
    };
  }

  /** The tokens of each occurrence of a gloss's words, in a row, in a segment's translation. */
  private occurrencesOf(gloss: readonly number[], segment: number): number[][] {
    const { tokens, start } = this.stored.tokens.english;
    const found: number[][] = [];
    for (let first = start[segment]; gloss.length > 0 && first + gloss.length <= start[segment + 1]; first++) {
      if (gloss.every((word, i) => tokens[first + i] === word)) found.push(gloss.map((_, i) => first + i));
    }
    return found;
  }

  private line(word: number, gloss: readonly number[], segment: number): ConcordanceLine {
    const {
      tokens: { foreign, english },
      links,
      words,
    } = this.stored;
    const { reference, text, translation } = this.segment(segment);
    const own = [...range(foreign.start[segment + 1] - foreign.start[segment])].filter(
      (i) => foreign.tokens[foreign.start[segment] + i] === word,
    );
    const linkedTokens = own.flatMap((i) => [
      ...links.column.subarray(links.start[foreign.start[segment] + i], links.start[foreign.start[segment] + i + 1]),
    ]);
    const linked = [...new Set(linkedTokens)].sort((a, b) => a - b);
    const occurrences = this.occurrencesOf(gloss, segment);
    const linkedOccurrences = occurrences.filter((tokens) => tokens.some((token) => linked.includes(token)));
    const marked = new Set([linkedOccurrences.flat(), occurrences.flat(), linked].find(({ length }) => length > 0));
    const spansIn = (side: Side, line: string, positions: readonly number[]): Span[] => {
      const { start } = this.stored.tokens[side];
      const spans = wordSpansOf(line, side === 'foreign' ? this.orthography : {});
      // A tokenizer of the user's may have divided the line in another way. Its words are then left unmarked.
      return spans.length === start[segment + 1] - start[segment] ? positions.map((position) => spans[position]) : [];
    };
    return {
      reference,
      text,
      translation,
      links: linked.map((token) => words.english[english.tokens[token]]),
      textSpans: spansIn('foreign', text, own),
      translationSpans: spansIn(
        'english',
        translation,
        [...marked].map((token) => token - english.start[segment]),
      ),
    };
  }
}

type Span = ConcordanceLine['textSpans'][number];

function wordSpansOf(line: string, orthography: Orthography): Span[] {
  let end = 0;
  return piecesOf(line, orthography).flatMap(({ text, word }): Span[] => {
    end += text.length;
    return word === undefined ? [] : [[end - text.length, end]];
  });
}
