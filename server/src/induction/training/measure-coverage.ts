import { rowSums } from '../../base/collections/sparse-matrix';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { TextCoverage, WordCount } from '../../protocol/text-coverage';
import { addsGloss } from '../../results/review/decisions';
import type { Rankings } from '../../results/runs/rankings/rankings-file';
import type { Evidence } from '../signals/evidence';
import type { RunContext } from './run-context';

/** `dictionary` has the glosses of several words too, and not the accepted ones. `lexicon` has every ranked word. */
export function measureCoverage(
  { corpora, foreign }: Evidence,
  lexicon: Rankings,
  dictionary: Dictionary,
  { review, settings }: RunContext,
): TextCoverage | undefined {
  if (corpora.length === 0) return undefined;
  const rare = new Map<string, number>();
  for (const { words, byDocument } of corpora.map(({ counts }) => counts.foreign)) {
    const counts = rowSums(byDocument);
    words.forEach(
      (word, row) => foreign.vocabulary.idOf(word) < 0 && rare.set(word, (rare.get(word) ?? 0) + counts[row]),
    );
  }
  const ranked = foreign.vocabulary.words.map((word, id): Counted => [word, foreign.count[id]]);
  const all = [...ranked, ...rare];
  return {
    text: total(all),
    dictionary: total(all.filter(([word]) => dictionary.has(word))),
    reviewed: total(ranked.filter(([word]) => addsGloss(review, dictionary, word))),
    rare: total([...rare]),
    minfreq: settings.config.minfreq,
    withoutCandidates: total(ranked.filter((_, id) => lexicon.start[id] === lexicon.start[id + 1])),
  };
}

type Counted = [word: string, count: number];

function total(words: readonly Counted[]): WordCount {
  return { words: words.length, tokens: words.reduce((sum, [, count]) => sum + count, 0) };
}
