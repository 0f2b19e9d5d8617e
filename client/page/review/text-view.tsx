import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { RunSummary } from '../../../server/src/protocol/run';
import { sendQuery } from '../connection/connection';
import type { BrowserProps } from '../connection/use-panel-state';
import { usePersistedState } from '../connection/use-persisted-state';
import { useQuery } from '../connection/use-query';
import { focusList } from '../lists/paged-list';
import { Pager } from '../lists/pager';
import { useKeys } from '../lists/use-keys';
import { sourceSigns } from './glossed';
import { InterlinearText } from './interlinear-text';
import { ReviewBar } from './review-bar';
import { useReviewSession } from './use-review-session';
import { WordReview } from './word-review';
import './review.css';

const LINES_PER_PAGE = 10;

/** The run's parallel text, or a pasted one, with a gloss under each word. Any word can be reviewed from here. */
export function TextView({
  summary,
  selection,
  select,
  revision,
}: BrowserProps & { summary: RunSummary }): JSX.Element {
  const session = useReviewSession();
  const [pasted, setPasted] = usePersistedState<string | null>('pasted text', summary.parallelText ? null : '');
  const [isPasting, setPasting] = useState(pasted === '');
  const [fault, setFault] = useState<string>();
  const source = { limit: LINES_PER_PAGE, text: pasted ?? undefined };
  const { result: page, error } = useQuery('rerank/textPage', { ...source, offset: selection.textOffset }, revision);
  const turnTo = (textOffset: number): void => select({ textOffset: Math.max(0, textOffset) });

  useLayoutEffect(() => {
    if (!page) return;
    // A new training can have made the text shorter.
    if (page.offset > 0 && page.offset >= page.total) turnTo(0);
    const words = page.lines.flatMap(({ pieces }) => pieces.flatMap(({ word }) => word ?? []));
    session.open(() => Promise.resolve(words), null);
    session.prepare(words);
  }, [page]);
  useKeys('#rows', {
    ArrowDown: () => session.moveBy(1),
    ArrowUp: () => session.moveBy(-1),
    PageDown: () => page && page.offset + LINES_PER_PAGE < page.total && turnTo(page.offset + LINES_PER_PAGE),
    PageUp: () => page && turnTo(page.offset - LINES_PER_PAGE),
  });
  useKeys('#reference', { Enter: ({ target }) => void goTo((target as HTMLInputElement).value) });

  async function goTo(reference: string): Promise<void> {
    try {
      turnTo((await sendQuery('rerank/textPage', { ...source, offset: 0, reference }))?.offset ?? 0);
      setFault(undefined);
      focusList();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  function read(text: string | null): void {
    setPasted(text);
    setPasting(false);
    turnTo(0);
  }

  return (
    <section class="review reading" aria-label="Text">
      <div class="word-toolbar">
        <div class="filters">
          {pasted === null && (
            <input
              id="reference"
              type="text"
              aria-label="Go to a reference"
              placeholder={`Go to, as in ${page?.lines.at(0)?.reference ?? ''}`}
            />
          )}
          <button onClick={() => setPasting(true)}>Paste a text…</button>
          {pasted !== null && summary.parallelText && (
            <button onClick={() => read(null)}>Back to the translated text</button>
          )}
        </div>
        <p class="filters legend">
          {Object.entries(sourceSigns).map(([from, sign]) => (
            <span key={from} class={`gloss-from ${from}`}>
              {from}
              {sign}
            </span>
          ))}
        </p>
        {page && page.total > 0 && (
          <Pager noun="passage" offset={page.offset} size={LINES_PER_PAGE} total={page.total} moveTo={turnTo} />
        )}
      </div>
      {(fault ?? error) !== undefined && <p role="alert">{fault ?? error}</p>}
      <div class="panes">
        {isPasting ? (
          <PasteBox text={pasted ?? ''} read={read} />
        ) : (
          <InterlinearText lines={page?.lines ?? []} session={session} />
        )}
        <WordReview session={session} summary={summary} revision={revision} />
      </div>
      <ReviewBar session={session} />
    </section>
  );
}

function PasteBox({ text, read }: { text: string; read: (text: string) => void }): JSX.Element {
  const [draft, setDraft] = useState(text);
  return (
    <div class="paste">
      <textarea
        dir="auto"
        aria-label="A text to read"
        placeholder="Paste a text in this language, to read it with a gloss under each word"
        value={draft}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      />
      <button class="primary" disabled={draft.trim() === ''} onClick={() => read(draft)}>
        Read
      </button>
    </div>
  );
}
