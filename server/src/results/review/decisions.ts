import { getOrCompute } from '../../base/collections/memoize';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { bareGloss, splitGloss } from '../../inputs/dictionary/glosses';
import type { Pair } from '../../inputs/dictionary/pairs';
import { normalizeWord } from '../../inputs/words/normalize-word';
import {
  type Decision,
  type DecisionKind,
  marks,
  type ReviewChange,
  type ReviewStatus,
  type ReviewWord,
} from '../../protocol/review';

/** A gloss in the form in which two are compared, so that `To Eat` and `eat` are one gloss. */
export function glossKey(gloss: string): string {
  return normalizeWord(bareGloss(gloss, true) || gloss);
}

/** Two decisions with the same subject cannot both hold: they are about one gloss, one mark or one note of a word. */
export function subjectOf({ word, kind, text }: Decision): string {
  if (kind === 'accepted' || kind === 'rejected') return `${normalizeWord(word)}\tgloss\t${normalizeWord(text)}`;
  return `${normalizeWord(word)}\t${kind === 'note' ? 'note' : 'mark'}`;
}

/** What has been decided about one word. */
export type WordDecisions = Pick<ReviewWord, 'accepted' | 'rejected' | 'mark' | 'note'>;

/** A person's decisions about the words of one language. */
export class Review {
  private readonly bySubject = new Map<string, Decision>();
  private readonly byWord = new Map<string, Decision[]>();

  constructor(readonly decisions: readonly Decision[]) {
    for (const decision of decisions) {
      if (this.bySubject.has(subjectOf(decision))) continue;
      this.bySubject.set(subjectOf(decision), decision);
      getOrCompute(this.byWord, normalizeWord(decision.word), () => []).push(decision);
    }
  }

  /** In `normalizeWord`'s form. */
  get words(): string[] {
    return [...this.byWord.keys()];
  }

  /** The number of the latest batch, or 0. */
  get lastBatch(): number {
    return this.decisions.reduce((last, { batch = 0 }) => Math.max(last, batch), 0);
  }

  decisionsAbout(word: string): readonly Decision[] {
    return this.byWord.get(normalizeWord(word)) ?? [];
  }

  of(word: string): WordDecisions {
    const own = this.decisionsAbout(word);
    const textsOf = (wanted: DecisionKind): string[] =>
      own.filter(({ kind }) => kind === wanted).map(({ text }) => text);
    return {
      accepted: textsOf('accepted'),
      rejected: textsOf('rejected'),
      mark: marks.find((mark) => own.some(({ kind }) => kind === mark)) ?? null,
      note: textsOf('note').join(' '),
    };
  }

  rejects(word: string, gloss: string): boolean {
    return this.bySubject.get(subjectOf({ word, kind: 'rejected', text: gloss }))?.kind === 'rejected';
  }

  /** The accepted glosses as a dictionary would give them: `to eat, food` is the two pairs `eat` and `food`. */
  acceptedPairs(): Pair[] {
    return this.decisions.flatMap(({ word, kind, text }) =>
      kind === 'accepted' ? splitGloss(text).map((part): Pair => [normalizeWord(word), glossKey(part)]) : [],
    );
  }

  /** Removes the accepted pairs from a dictionary's pairs. What is left is what the dictionary knew without the review. */
  withoutAccepted(pairs: Iterable<Pair>): Pair[] {
    const accepted = new Set(this.acceptedPairs().map((pair) => pair.join('\t')));
    if (accepted.size === 0) return [...pairs];
    return [...pairs].filter(([word, gloss]) => !accepted.has(`${normalizeWord(word)}\t${glossKey(gloss)}`));
  }

  /**
   * The lines that `change` really adds and removes. A decision replaces an earlier one on the same subject, and accepting a
   * gloss ends the word's being put off.
   */
  resolve(change: ReviewChange): ReviewChange {
    const current = (decision: Decision): Decision[] => [this.bySubject.get(subjectOf(decision)) ?? []].flat();
    const withdrawn = change.remove.flatMap((decision) =>
      current(decision).filter(({ kind }) => kind === decision.kind),
    );
    const wanted = new Map(change.add.map((decision) => [subjectOf(decision), decision]));
    const add = [...wanted.values()].filter(
      (decision) => !current(decision).some(({ kind, text }) => kind === decision.kind && text === decision.text),
    );
    const noLongerPutOff = add.flatMap(({ word, kind }) =>
      kind === 'accepted' ? this.decisionsAbout(word).filter((each) => each.kind === 'later') : [],
    );
    return { add, remove: [...new Set([...withdrawn, ...add.flatMap(current), ...noLongerPutOff])] };
  }
}

export function statusOf({ accepted, rejected, mark }: WordDecisions, isInDictionary: boolean): ReviewStatus {
  if (accepted.length > 0 && mark !== 'typo') return 'accepted';
  if (mark !== null) return mark;
  if (isInDictionary) return 'dictionary';
  return rejected.length > 0 ? 'rejected' : 'unreviewed';
}

/** Whether the review glosses a word that the dictionary lacks. A name needs no gloss, so it counts too. */
export function addsGloss(review: Review, dictionary: Dictionary, word: string): boolean {
  if (review.decisionsAbout(word).length === 0 || dictionary.has(word)) return false;
  return ['accepted', 'name'].includes(statusOf(review.of(word), false));
}
