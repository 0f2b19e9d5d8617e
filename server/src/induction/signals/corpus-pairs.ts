import { memoize } from '../../base/collections/memoize';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import type { CorpusFiles } from '../../inputs/counts/configured-corpora';
import type { CorpusCounts } from '../../inputs/counts/corpus-counts';
import { mapSides, type Sides } from '../../inputs/words/sides';
import { timeProjection, topicProjection, type Projection } from './projections';
import { groupWords, type Grouping, type WordClasses } from './word-classes';

export interface CountedPair extends CorpusFiles {
  readonly counts: Sides<CorpusCounts>;
  /** Set if its documents are the segments of a parallel text. */
  readonly isParallel?: true;
}

export interface CorpusPair extends CountedPair {
  readonly documentSignal: DocumentSignal;
  classes(grouping: Grouping): Sides<WordClasses>;
}

/** A signal that compares where two words occur, and so needs no dictionary. */
export interface DocumentSignal {
  readonly name: 'wiki-topic' | 'crawls-time';
  /** Missing if the corpora share too few documents or dates. */
  readonly projection?: Projection;
  readonly warnings: Problem[];
}

/** `words` are the words that the run ranks or proposes. */
export function pairCorpora(pair: CountedPair, words: Sides<readonly string[]>): CorpusPair {
  const classes = memoize((grouping: string) =>
    mapSides(pair.counts, (counts, side) => groupWords(words[side], counts.words, JSON.parse(grouping) as Grouping)),
  );
  return {
    ...pair,
    documentSignal: pair.collection === 'wiki' ? topicSignal(pair) : timeSignal(pair),
    classes: ({ prefix = 0, suffix = 0 }) => classes(JSON.stringify({ prefix, suffix })),
  };
}

/** In a single dimension every cosine is 1. */
const MIN_DIMENSIONS = 2;

function topicSignal({ files, counts }: CountedPair): DocumentSignal {
  const projection = topicProjection(counts);
  const shared = projection.foreign.columnCount;
  if (shared >= MIN_DIMENSIONS) return { name: 'wiki-topic', projection, warnings: [] };
  const [foreignId, englishId] = [counts.foreign.documentIds[0], counts.english.documentIds[0]].map(quote);
  const message = `This corpus shares ${shared === 0 ? 'no' : 'only one'} document id with ${files.english}, so there is no topic signal. Their first ids are ${foreignId} and ${englishId}.`;
  return { name: 'wiki-topic', warnings: [warning(files.foreign, 'no-linked-documents', message)] };
}

function timeSignal({ files, counts }: CountedPair): DocumentSignal {
  const warnings = (['foreign', 'english'] as const).flatMap((side) => {
    const days = counts[side].documentDays;
    const undated = days.filter(Number.isNaN).length;
    const message = `The time signal leaves out documents without a date: ${undated} of ${days.length}.`;
    return undated === 0 ? [] : [warning(files[side], 'undated-documents', message)];
  });
  const projection = timeProjection(counts);
  if (projection.foreign.columnCount >= MIN_DIMENSIONS) return { name: 'crawls-time', projection, warnings };
  const message = `The dates of this corpus and of ${files.english} hardly overlap, so there is no time signal.`;
  return { name: 'crawls-time', warnings: [...warnings, warning(files.foreign, 'no-shared-dates', message)] };
}

function warning(file: string, code: string, message: string): Problem {
  return { file, severity: 'warning', code, message };
}
