import { range } from '../../../base/collections/ordering';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { normalizeWord, withDotlessI } from '../../../inputs/words/normalize-word';
import type { Orthography } from '../../../inputs/words/orthography';
import type { Side } from '../../../inputs/words/sides';
import { piecesOf } from '../../../inputs/words/tokenizer';
import type { ConcordanceLine, ConcordancePage, ConcordanceQuery } from '../../../protocol/concordance';
import type { StoredConcordance } from './concordance-file';

/** Finds the segments that have a word, from the index. A page costs only its own lines. */
export class Concordance {
  private readonly vocabulary: Vocabulary;

  constructor(
    private readonly stored: StoredConcordance,
    private readonly orthography: Orthography,
  ) {
    this.vocabulary = new Vocabulary(stored.words.foreign);
  }

  page({ word, offset, limit }: ConcordanceQuery): ConcordancePage {
    const id = Math.max(
      this.vocabulary.idOf(normalizeWord(word)),
      this.vocabulary.idOf(normalizeWord(withDotlessI(word))),
    );
    if (id < 0) return { total: 0, lines: [] };
    const { start, column } = this.stored.segmentsOfWord;
    const segments = column.subarray(start[id], start[id + 1]);
    return {
      total: segments.length,
      lines: Array.from(segments.subarray(offset, offset + limit), (segment) => this.line(id, segment)),
    };
  }

  private line(word: number, segment: number): ConcordanceLine {
    const {
      texts,
      textStart,
      tokens: { foreign, english },
      links,
      words,
    } = this.stored;
    const [reference, text, translation] = [0, 1, 2].map((part) =>
      new TextDecoder().decode(texts.subarray(textStart[3 * segment + part], textStart[3 * segment + part + 1])),
    );
    const own = [...range(foreign.start[segment + 1] - foreign.start[segment])].filter(
      (i) => foreign.tokens[foreign.start[segment] + i] === word,
    );
    const linkedTokens = own.flatMap((i) => [
      ...links.column.subarray(links.start[foreign.start[segment] + i], links.start[foreign.start[segment] + i + 1]),
    ]);
    const linked = [...new Set(linkedTokens)].sort((a, b) => a - b);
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
        linked.map((token) => token - english.start[segment]),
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
