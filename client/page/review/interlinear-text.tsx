import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { TextLine } from '../../../server/src/protocol/review';
import { Glossed } from './glossed';
import type { ReviewSession } from './review-session';

/** The lines of a text as a list of words. The session's words are those of `lines`, in order. */
export function InterlinearText({
  lines,
  session,
}: {
  lines: readonly TextLine[];
  session: ReviewSession;
}): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const { position } = session;
  useLayoutEffect(
    () => list.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' }),
    [session.moves],
  );

  let count = 0;
  function renderPiece({ text, word }: TextLine['pieces'][number]): JSX.Element {
    if (word === undefined) return <span aria-hidden="true">{text}</span>;
    const at = count++;
    return (
      <span id={`row-${at}`} role="option" aria-selected={at === position} onClick={() => session.moveTo(at)}>
        <Glossed text={text} word={session.detailsOf(word)} />
      </span>
    );
  }

  return (
    <div
      ref={list}
      id="rows"
      class="interlinear-text"
      role="listbox"
      tabIndex={0}
      aria-label="Words of the text"
      aria-busy={session.isBusy}
      aria-activedescendant={position === null ? undefined : `row-${position}`}
    >
      {lines.map(({ reference, pieces, translation }, index) => (
        <div key={index} role="group" aria-label={`${reference} ${translation}`}>
          <bdi class="reference muted" aria-hidden="true">
            {reference}
          </bdi>
          <div dir={directionOf(pieces)}>{pieces.map(renderPiece)}</div>
          <p class="muted" dir="auto" aria-hidden="true">
            {translation}
          </p>
        </div>
      ))}
    </div>
  );
}

/** `dir="auto"` does not look inside the isolated words, so the first word decides here. */
function directionOf(pieces: TextLine['pieces']): 'rtl' | 'ltr' {
  const first = pieces.find(({ word }) => word !== undefined)?.text ?? '';
  return /^[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(first)
    ? 'rtl'
    : 'ltr';
}
