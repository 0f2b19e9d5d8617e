import { indicator, multiply, SparseBuilder, type SparseMatrix, transpose } from '../../base/collections/sparse-matrix';
import { toNormalForm } from '../../base/normal-form';
import type { Orthography } from '../words/orthography';
import { LINE_END, type LineSplitter, Tokenizer } from '../words/tokenizer';
import type { CorpusCounts, LineCounts } from './corpus-counts';

const WINDOW = 2;

/** Tokenises the documents of one corpus, and then counts its words by document and by neighbour. */
export class CorpusCounter {
  private readonly tokenizer: Tokenizer;
  private readonly documentIds: string[] = [];
  private readonly documentDays: number[] = [];
  private readonly documentStarts: number[] = [];

  constructor(
    orthography: Orthography,
    private readonly split?: LineSplitter,
  ) {
    this.tokenizer = new Tokenizer(orthography);
  }

  startDocument(id: string, day: number): void {
    // File names are decomposed on macOS, and must still link to composed ids.
    this.documentIds.push(toNormalForm(id));
    this.documentDays.push(day);
    this.documentStarts.push(this.tokenizer.tokens.length);
  }

  addText(text: string): void {
    if (this.split) this.tokenizer.addSplit(text, this.split);
    else this.tokenizer.addText(text);
  }

  /** Like `finish`, with the words of each document in order: `tokens[start[d]..start[d + 1])`. */
  finishWithTokens(): { counts: CorpusCounts; tokens: Int32Array; start: Uint32Array } {
    const counts = this.finish();
    const all = this.tokenizer.tokens.view();
    const [tokens, start] = [new Int32Array(counts.tokenCount), new Uint32Array(this.documentStarts.length + 1)];
    this.documentStarts.forEach((first, document) => {
      let length = start[document];
      const end = this.documentStarts.at(document + 1) ?? all.length;
      for (let i = first; i < end; i++) if (all[i] !== LINE_END) tokens[length++] = all[i];
      start[document + 1] = length;
    });
    return { counts, tokens, start };
  }

  finish(): CorpusCounts {
    const { tokenizer, documentIds, documentDays, documentStarts } = this;
    tokenizer.settleCapitalI();
    const tokens = tokenizer.tokens.view();
    const { words, frequencies } = renumberByFrequency(tokens, tokenizer.vocabulary.words);
    const spellings = tokenizer.usualSpellings();
    const lines = countByLine(tokens, documentStarts, words.length);
    return {
      words,
      tokenCount: frequencies.reduce((sum, frequency) => sum + frequency, 0),
      documentIds,
      documentDays: Float64Array.from(documentDays),
      byDocument: sumByDocument(lines),
      lines,
      neighbours: countNeighbours(tokens, frequencies),
      ...(spellings.length > 0 && { spellings }),
    };
  }
}

/** Rewrites `tokens` in place. */
function renumberByFrequency(tokens: Int32Array, words: string[]): { words: string[]; frequencies: number[] } {
  const frequencies = new Uint32Array(words.length);
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) frequencies[tokens[i]]++;
  const order = [...words.keys()]
    .filter((id) => frequencies[id] > 0)
    .sort((a, b) => frequencies[b] - frequencies[a] || (words[a] < words[b] ? -1 : 1));
  const newIds = new Int32Array(words.length);
  order.forEach((oldId, newId) => (newIds[oldId] = newId));
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) tokens[i] = newIds[tokens[i]];
  return { words: order.map((id) => words[id]), frequencies: order.map((id) => frequencies[id]) };
}

function countByLine(tokens: Int32Array, documentStarts: number[], wordCount: number): LineCounts {
  const byWord = new SparseBuilder(wordCount);
  const documentStart = new Uint32Array(documentStarts.length + 1);
  let lineCount = 0;
  documentStarts.forEach((start, document) => {
    const end = documentStarts.at(document + 1) ?? tokens.length;
    for (let i = start; i < end; i++) {
      if (tokens[i] === LINE_END) continue;
      for (; i < end && tokens[i] !== LINE_END; i++) byWord.add(tokens[i], 1);
      byWord.endRow();
      lineCount++;
    }
    documentStart[document + 1] = lineCount;
  });
  return { byLine: transpose(byWord.build()), documentStart };
}

function sumByDocument({ byLine, documentStart }: LineCounts): SparseMatrix {
  const documentOfLine = new Int32Array(byLine.columnCount);
  for (let document = 0; document + 1 < documentStart.length; document++)
    documentOfLine.fill(document, documentStart[document], documentStart[document + 1]);
  return multiply(byLine, indicator(documentOfLine, documentStart.length - 1));
}

/** Visits one word's occurrences at a time, so that one dense row can replace a hash table of pairs. */
function countNeighbours(tokens: Int32Array, frequencies: number[]): SparseMatrix {
  const ends = new Uint32Array(frequencies.length);
  for (let word = 1; word < ends.length; word++) ends[word] = ends[word - 1] + frequencies[word - 1];
  const positions = new Uint32Array(tokens.length);
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) positions[ends[tokens[i]]++] = i;

  const neighbours = new SparseBuilder(frequencies.length);
  for (let word = 0, occurrence = 0; word < ends.length; word++) {
    for (; occurrence < ends[word]; occurrence++) {
      const at = positions[occurrence];
      for (let i = at - 1; i >= 0 && i >= at - WINDOW && tokens[i] !== LINE_END; i--) neighbours.add(tokens[i], 1);
      for (let i = at + 1; i <= at + WINDOW && tokens[i] !== LINE_END; i++) neighbours.add(tokens[i], 1);
    }
    neighbours.endRow();
  }
  // The matrix is symmetric: transposing only sorts its rows.
  return transpose(neighbours.build());
}

/** Counts texts that are held in memory, each as a document. */
export function tokenizeSegments(
  texts: readonly string[],
  orthography: Orthography,
  split?: LineSplitter,
): ReturnType<CorpusCounter['finishWithTokens']> {
  const counter = new CorpusCounter(orthography, split);
  texts.forEach((text, index) => {
    counter.startDocument(String(index), NaN);
    counter.addText(text);
  });
  return counter.finishWithTokens();
}
