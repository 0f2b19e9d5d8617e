import type { Problem } from '../../base/problem';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import {
  needsReview,
  type ReviewCandidate,
  type ReviewGroup,
  type ReviewProgress,
  type ReviewWord,
  type Suggestion,
} from '../../protocol/review';
import type { TextCoverage } from '../../protocol/text-coverage';
import type { TrainSettings } from '../../settings/train-settings';
import type { StoredRun } from '../runs/stored-run';
import type { WordIndex } from '../runs/words/word-index';
import { addsGloss, glossKey, type Review, statusOf } from './decisions';
import { reviewFileOf } from './review-file';
import { reviewOrderOf } from './review-order';

/** Candidates that are offered for a word, besides those that were rejected. */
const OFFERED_CANDIDATES = 6;

/** A run's lexicon, seen together with the review file and the dictionary as they are now. */
export class ReviewedRun {
  private groups: Record<ReviewGroup, number[]> | undefined;

  /**
   * `dictionary` has every gloss, also those of several words, but not the accepted ones. With a `fault`, the run is outside
   * its project: it has only what it stored, and the files that `settings` name must not be used.
   */
  constructor(
    readonly run: StoredRun,
    readonly settings: TrainSettings,
    readonly index: WordIndex,
    readonly review: Review,
    readonly dictionary: Dictionary,
    readonly fault?: Problem,
  ) {}

  progress(): ReviewProgress {
    const groups = this.group();
    return {
      language: this.settings.language,
      ...(this.fault
        ? { file: null, dictionary: null, fault: this.fault.message }
        : { file: reviewFileOf(this.settings), dictionary: this.settings.config.dictfile ?? null }),
      counts: {
        new: groups.new.length,
        same: groups.same.length,
        later: groups.later.length,
        reviewed: groups.reviewed.length,
      },
      coverage: this.coverage(),
    };
  }

  list(group: ReviewGroup, search = ''): string[] {
    const ids = search.trim() === '' ? this.group()[group] : this.index.idsIn({ set: 'lexicon', search });
    return Array.from(ids, (id) => this.index.rankings.words[id]);
  }

  /** Works for any word, also one that the run did not rank. */
  word(typed: string): ReviewWord {
    const id = this.index.idOf(typed);
    const { words, counts } = this.index.rankings;
    const word = id === undefined ? typed : words[id];
    const decided = this.review.of(word);
    const dictionary = [...this.dictionary.translationsOf(word)];
    const candidates = id === undefined ? [] : this.candidatesOf(id, word);
    const status = statusOf(decided, dictionary.length > 0);
    const best = candidates.find(({ gloss }) => !this.review.rejects(word, gloss));
    const known = dictionary.filter((gloss) => !this.review.rejects(word, gloss));

    let gloss: ReviewWord['gloss'] = null;
    if (decided.accepted.length > 0) gloss = { text: decided.accepted.join('; '), source: 'reviewed' };
    else if (known.length > 0) gloss = { text: known.slice(0, 2).join('; '), source: 'dictionary' };
    else if (status === 'name' || status === 'typo') gloss = { text: `(${status})`, source: 'reviewed' };
    else if (best) gloss = { text: best.gloss, source: 'suggested', probability: best.probability };
    const frequency = id === undefined ? null : (counts?.[id] ?? null);
    return { word, status, frequency, gloss, dictionary, ...decided, candidates };
  }

  surestSuggestions(group: ReviewGroup, minimum: number): Suggestion[] {
    const { words, english, start, candidates } = this.index.rankings;
    const suggestions = this.group()[group].flatMap((id) => {
      const { probability = 0 } = this.index.detailsOf(id, 1).at(0) ?? {};
      const isOpen = statusOf(this.review.of(words[id]), false) === 'unreviewed';
      return isOpen && probability >= minimum
        ? { word: words[id], gloss: english[candidates[start[id]]], probability }
        : [];
    });
    return suggestions.sort((a, b) => b.probability - a.probability);
  }

  private candidatesOf(id: number, word: string): ReviewCandidate[] {
    const ranked = this.index.ranking(id, OFFERED_CANDIDATES + this.review.of(word).rejected.length).candidates;
    const all = ranked.flatMap(({ word: head, phrase, probability }, index) =>
      [head, phrase ?? []].flat().map((gloss) => ({ gloss, probability, place: index + 1 })),
    );
    // Two head words can share a phrase, and "the priest" adds nothing to "priest".
    const seen = new Set<string>();
    return all.filter(({ gloss }) => !seen.has(glossKey(gloss)) && seen.add(glossKey(gloss)));
  }

  private group(): Record<ReviewGroup, number[]> {
    if (this.groups) return this.groups;
    const groups: Record<ReviewGroup, number[]> = { new: [], same: [], later: [], reviewed: [] };
    const { order, isSame } = reviewOrderOf(this.index);
    const decided = new Map(this.review.words.map((word) => [this.index.idOf(word), this.review.of(word)]));
    for (const id of order) {
      const isKnown = this.dictionary.has(this.index.rankings.words[id]);
      const decisions = decided.get(id);
      const status = decisions ? statusOf(decisions, isKnown) : isKnown ? 'dictionary' : 'unreviewed';
      if (needsReview(status)) groups[isSame[id] && status === 'unreviewed' ? 'same' : 'new'].push(id);
      else if (status !== 'dictionary') groups[status === 'later' ? 'later' : 'reviewed'].push(id);
    }
    return (this.groups = groups);
  }

  private coverage(): TextCoverage | null {
    const { coverage } = this.run.summary;
    const { words, counts } = this.index.rankings;
    if (!coverage || !counts) return null;
    const ids = this.group().reviewed.filter((id) => addsGloss(this.review, this.dictionary, words[id]));
    return { ...coverage, reviewed: { words: ids.length, tokens: ids.reduce((sum, id) => sum + counts[id], 0) } };
  }
}
