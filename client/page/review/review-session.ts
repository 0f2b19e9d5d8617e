import { messageOf } from '../../../server/src/protocol/message-of';
import {
  acceptInBatch,
  type DecisionKind,
  type Mark,
  needsReview,
  type ReviewCandidate,
  type ReviewChange,
  type ReviewProgress,
  type ReviewWord,
  type Suggestion,
} from '../../../server/src/protocol/review';
import { loadPageState, savePageState, sendDecisions, sendQuery } from '../connection/connection';
import { formatCount } from '../widgets/numbers';
import { includesGloss, nextOpenCandidate } from './candidate-state';
import { describeDecision } from './decision-wording';

const HISTORY_KEY = 'review history';
const MAX_HISTORY = 200;
/** A word's details are fetched together with those of the words after it, so that moving on needs no request. */
const WORDS_PER_REQUEST = 40;

interface UndoStep {
  readonly word: string | null;
  readonly change: ReviewChange;
}

/**
 * The state of a review: a list of words, the current one, and its chosen candidate. Actions run one at a time, in the order
 * of the key presses, and each reads the state only when its turn comes. So typing ahead of the server loses nothing.
 */
export class ReviewSession {
  words: readonly string[] = [];
  position: number | null = null;
  /** The current word. It need not be in `words`. */
  current: ReviewWord | undefined;
  /** The index of the chosen candidate, or -1. */
  choice = -1;
  progress: ReviewProgress | undefined;
  /** What the last action did, or why it was refused. */
  message: { text: string; isFault: boolean } | undefined;
  /** Why the words could not be read, such as a mistake in the review file. */
  loadError: string | undefined;
  isLoaded = false;
  /** Changes on every move. */
  moves = 0;
  /** Changes whenever the decisions may have changed. */
  version = 0;

  private details = new Map<string, ReviewWord>();
  private history = (loadPageState(HISTORY_KEY) ?? []) as UndoStep[];
  private queue: Promise<void> = Promise.resolve();
  private waiting = 0;
  private failures = 0;
  private reopen = (): void => undefined;
  /** Set while the last action in the queue opens a list. Only then can a newer list take its place. */
  private lastOpening: { isReplaced: boolean } | undefined;

  constructor(private readonly onChange: () => void) {}

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  get chosen(): ReviewCandidate | undefined {
    return this.current?.candidates[this.choice];
  }

  detailsOf(word: string | undefined): ReviewWord | undefined {
    return word === undefined ? undefined : this.details.get(word);
  }

  /** Replaces the list. It starts at `start` if that is given, and otherwise at its first word that needs review. */
  open(loadWords: () => Promise<string[]>, start: string | null): void {
    this.reopen = () => this.open(loadWords, start);
    if (this.lastOpening) this.lastOpening.isReplaced = true;
    const opening = { isReplaced: false };
    this.enqueue(
      async () => {
        if (opening.isReplaced) return;
        [this.words, this.progress] = await Promise.all([loadWords(), sendQuery('rerank/reviewProgress', {})]);
        [this.details, this.isLoaded, this.position, this.current] = [
          new Map<string, ReviewWord>(),
          true,
          null,
          undefined,
        ];
        this.version++;
        if (this.message?.isFault) this.message = undefined;
        await (start === null ? this.advance() : this.show(start));
      },
      { survivesFailure: true },
    );
    this.lastOpening = opening;
  }

  /** Reads the decisions again, after they have changed elsewhere. The list keeps its words. */
  refresh(): void {
    if (!this.isLoaded) return this.reopen();
    this.inBackground(() => this.reload([...this.details.keys()]));
  }

  /** Fetches what is needed to show these words. */
  prepare(words: readonly string[]): void {
    if (words.some((word) => !this.details.has(word))) this.inBackground(() => this.fetch(words));
  }

  moveTo(position: number): void {
    this.enqueue(() => this.go(position));
  }

  moveBy(rows: number): void {
    this.enqueue(() => this.go(this.position === null ? 0 : this.position + rows));
  }

  visit(word: string): void {
    this.enqueue(() => this.show(word));
  }

  choose(index: number): void {
    this.enqueue(() => void (this.choice = index));
  }

  chooseNext(step: 1 | -1): void {
    this.enqueue(() => {
      const count = this.current?.candidates.length ?? 0;
      if (count > 0) this.choice = this.choice < 0 ? 0 : (this.choice + step + count) % count;
    });
  }

  /** Accepts `typed`, or else the chosen candidate, and then moves on. `onRefusal` is called if nothing was recorded. */
  accept(typed: string, then: 'advance' | 'stay', onRefusal?: () => void): void {
    this.enqueue(
      async () => {
        const text = typed.trim() || this.chosen?.gloss;
        if (text !== undefined) await this.decide('accepted', text, true);
        if (then === 'advance') await this.advance();
      },
      { onRefusal },
    );
  }

  /** Accepts or rejects the chosen candidate, or withdraws that decision if it has been made. */
  toggleCandidate(kind: 'accepted' | 'rejected'): void {
    this.enqueue(async () => {
      const [gloss, decided] = [this.chosen?.gloss, this.current?.[kind]];
      if (gloss === undefined || !decided) return;
      const isNew = !includesGloss(decided, gloss);
      await this.decide(kind, gloss, isNew);
      if (kind === 'rejected' && isNew) this.choice = nextOpenCandidate(this.current, this.choice);
    });
  }

  withdraw(kind: DecisionKind, text: string): void {
    this.enqueue(() => this.decide(kind, text, false));
  }

  toggleMark(mark: Mark): void {
    this.enqueue(async () => {
      const isNew = this.current?.mark !== mark;
      await this.decide(mark, '', isNew);
      if (isNew) await this.advance();
    });
  }

  /** An empty text removes the note. */
  setNote(text: string, onRefusal: () => void): void {
    this.enqueue(() => this.decide('note', text, text.trim() !== ''), { onRefusal });
  }

  acceptAll(suggestions: readonly Suggestion[]): void {
    this.enqueue(async () => {
      await this.record(acceptInBatch(suggestions), `Accepted ${formatCount(suggestions.length)} suggestions.`);
      if (this.current && !needsReview(this.current.status)) await this.advance();
    });
  }

  undo(): void {
    this.enqueue(async () => {
      const step = this.history.at(-1);
      if (!step) return;
      await this.apply(step.change, 'Undone.');
      this.setHistory(this.history.slice(0, -1));
      if (step.word !== null) await this.show(step.word);
    });
  }

  /** The user did not ask for this work, so its failure drops none of their actions. */
  private inBackground(work: () => Promise<void>): void {
    this.enqueue(
      () =>
        work().then(
          () => void (this.loadError = undefined),
          (error: unknown) => void (this.loadError = messageOf(error)),
        ),
      { survivesFailure: true },
    );
  }

  /** After a failure, the actions that were waiting are dropped: they were meant for the words that would have come next. */
  private enqueue(
    action: () => Promise<void> | void,
    { onRefusal, survivesFailure }: { onRefusal?: () => void; survivesFailure?: true } = {},
  ): void {
    const { failures } = this;
    this.waiting++;
    this.lastOpening = undefined;
    this.queue = this.queue.then(async () => {
      try {
        if (failures === this.failures || survivesFailure) await action();
      } catch (error) {
        this.failures++;
        this.message = { text: messageOf(error), isFault: true };
        onRefusal?.();
      }
      this.waiting--;
      this.onChange();
    });
  }

  private async decide(kind: DecisionKind, text: string, holds: boolean): Promise<void> {
    if (!this.current) return;
    const decision = { word: this.current.word, kind, text };
    const change = holds ? { add: [decision], remove: [] } : { add: [], remove: [decision] };
    await this.record(change, describeDecision(decision, holds));
  }

  private async record(change: ReviewChange, description: string): Promise<void> {
    const undo = await this.apply(change, description);
    if (undo.add.length + undo.remove.length > 0)
      this.setHistory([...this.history.slice(1 - MAX_HISTORY), { word: this.current?.word ?? null, change: undo }]);
  }

  private async apply(change: ReviewChange, description: string): Promise<ReviewChange> {
    const { undo, notice } = await sendDecisions(change);
    this.message = { text: notice ?? description, isFault: notice !== undefined };
    const changed = new Set([...change.add, ...change.remove].map(({ word }) => word));
    await this.reload([...this.details].flatMap(([key, { word }]) => (changed.has(word) ? key : [])));
    return undo;
  }

  private setHistory(history: UndoStep[]): void {
    this.history = history;
    savePageState(HISTORY_KEY, history);
  }

  private async reload(words: string[]): Promise<void> {
    const [found, progress] = await Promise.all([
      sendQuery('rerank/reviewWords', { words }),
      sendQuery('rerank/reviewProgress', {}),
    ]);
    words.forEach((word, i) => this.details.set(word, found[i]));
    this.current = found.find(({ word }) => word === this.current?.word) ?? this.current;
    this.progress = progress;
    this.version++;
  }

  private async fetch(wanted: readonly string[]): Promise<void> {
    const words = [...new Set(wanted)].filter((word) => !this.details.has(word));
    if (words.length === 0) return;
    (await sendQuery('rerank/reviewWords', { words })).forEach((found, i) => this.details.set(words[i], found));
  }

  private async detailsAt(position: number): Promise<ReviewWord | undefined> {
    if (!this.details.has(this.words[position]))
      await this.fetch(this.words.slice(position, position + WORDS_PER_REQUEST));
    return this.details.get(this.words[position]);
  }

  private async go(target: number): Promise<void> {
    if (this.words.length === 0) return;
    const position = Math.max(0, Math.min(this.words.length - 1, target));
    this.setCurrent(await this.detailsAt(position));
    this.position = position;
  }

  private async show(word: string): Promise<void> {
    // A text can have a word several times. The nearest occurrence before the current one is the likeliest to be meant.
    const before = this.words.lastIndexOf(word, this.position ?? 0);
    const position = before >= 0 ? before : this.words.indexOf(word);
    if (position >= 0) return this.go(position);
    await this.fetch([word]);
    this.setCurrent(this.details.get(word));
  }

  /** Moves to the next word that needs review, or simply to the next word if no such word is near. */
  private async advance(): Promise<void> {
    const isListed = this.position !== null && this.detailsOf(this.words[this.position])?.word === this.current?.word;
    const next = (this.position ?? 0) + Number(isListed);
    for (let position = next; position < Math.min(this.words.length, next + 25 * WORDS_PER_REQUEST); position++) {
      const found = await this.detailsAt(position);
      if (found && needsReview(found.status)) return this.go(position);
    }
    await this.go(next);
  }

  /** A word that has a gloss or a mark gets no chosen candidate, so that Enter moves on without adding one. */
  private setCurrent(word: ReviewWord | undefined): void {
    this.current = word;
    this.choice = word && (needsReview(word.status) || word.status === 'later') ? nextOpenCandidate(word, -1) : -1;
    this.moves++;
  }
}
