import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Mark, marks } from '../../../server/src/protocol/review';
import { focusList } from '../lists/paged-list';
import { useKeys } from '../lists/use-keys';
import { includesGloss } from './candidate-state';
import { markNames, statusMeanings } from './decision-wording';
import type { ReviewSession } from './review-session';

/** No letter or digit is a shortcut, so that a gloss can be typed without first clicking its field. */
const markKeys: Record<Mark, string> = { name: '@', typo: '!', later: '?' };
/** Where the keys work. Elsewhere, a control has its own use for them. */
const LIST = '#rows, body';

type Writing = 'gloss' | 'note';

/** The field for a gloss or a note, the buttons for the decisions, and their keys. */
export function DecisionControls({ session }: { session: ReviewSession }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  // The next key can arrive before the page is redrawn, so the keys read this, and not the state.
  const writing = useRef<Writing>('gloss');
  const [, redraw] = useState({});
  const { current, chosen } = session;
  const typed = field.current?.value.trim() ?? '';

  function write(what: Writing, text: string): void {
    writing.current = what;
    if (field.current) field.current.value = text;
    redraw({});
  }

  function edit(what: Writing, text: string): void {
    write(what, text);
    field.current?.focus();
  }

  function submit(then: 'advance' | 'stay'): void {
    const [what, text] = [writing.current, field.current?.value ?? ''];
    const restore = (): void => void (text !== '' && edit(what, text));
    write('gloss', '');
    focusList();
    if (what === 'note') session.setNote(text, restore);
    else session.accept(text, then, restore);
  }

  const editNote = (): void => edit('note', session.isBusy ? '' : (session.current?.note ?? ''));
  const onEnter = ({ repeat, shiftKey }: KeyboardEvent): void => void (repeat || submit(shiftKey ? 'stay' : 'advance'));
  // A key that is held down must not decide on words that nobody has seen.
  const once =
    (action: () => void) =>
    ({ repeat }: KeyboardEvent): void =>
      void (repeat || action());
  const signs: Partial<Record<string, (event: KeyboardEvent) => void>> = {
    ...Object.fromEntries(marks.map((mark) => [markKeys[mark], once(() => session.toggleMark(mark))])),
    '#': editNote,
    ' ': once(() => session.toggleCandidate('accepted')),
  };

  useKeys(LIST, {
    Enter: onEnter,
    ArrowRight: () => session.chooseNext(1),
    ArrowLeft: () => session.chooseNext(-1),
    Delete: once(() => session.toggleCandidate('rejected')),
    Backspace: once(() => session.undo()),
  });
  useKeys('#gloss', {
    Enter: onEnter,
    Escape: () => {
      write('gloss', '');
      focusList();
    },
  });
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.target instanceof Element && event.target.matches(LIST))) return;
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key === 'z';
      const action = isUndo ? () => session.undo() : typesText(event) && signs[event.key];
      if (action) event.preventDefault();
      if (action) action(event);
      // The character then goes to the field, because it has the focus.
      else if (typesText(event) && event.key !== '/') edit('gloss', '');
    };
    // What was typed for one word must not be saved for another.
    const onFocus = ({ target }: FocusEvent): void =>
      void (target instanceof Element && target.matches('#rows, #search') && write('gloss', ''));
    document.addEventListener('keydown', onKeyDown);
    document.addEventListener('focusin', onFocus);
    return () => {
      document.removeEventListener('keydown', onKeyDown);
      document.removeEventListener('focusin', onFocus);
    };
  }, []);

  const isNote = writing.current === 'note';
  const isRejected = current && chosen && includesGloss(current.rejected, chosen.gloss);
  const isAccepted = current && chosen && includesGloss(current.accepted, chosen.gloss);
  return (
    <div class="decisions" role="group" aria-label="Decisions">
      <input
        ref={field}
        id="gloss"
        type="text"
        dir="auto"
        autocomplete="off"
        aria-label={isNote ? 'Note' : 'Your own gloss'}
        placeholder={isNote ? 'Type a note' : 'Type a gloss'}
        onInput={() => redraw({})}
      />
      <button class="primary" aria-keyshortcuts="Enter" disabled={!current} onClick={() => submit('advance')}>
        {isNote ? 'Save note' : chosen || typed ? 'Accept' : 'Next'} <kbd aria-hidden="true">Enter</kbd>
      </button>
      <Action
        label={isAccepted ? 'Withdraw' : 'Add'}
        shortcut="Space"
        title="Accept the chosen candidate and stay, to accept several"
        disabled={!chosen && !typed}
        run={() => (typed ? submit('stay') : session.toggleCandidate('accepted'))}
      />
      <Action
        label={isRejected ? 'Restore' : 'Reject'}
        shortcut="Delete"
        title="The chosen candidate is wrong"
        disabled={!chosen}
        run={() => session.toggleCandidate('rejected')}
      />
      {marks.map((mark) => (
        <Action
          key={mark}
          label={markNames[mark]}
          shortcut={markKeys[mark]}
          title={statusMeanings[mark]}
          disabled={!current}
          pressed={current?.mark === mark}
          run={() => session.toggleMark(mark)}
        />
      ))}
      <Action label="Note" shortcut="#" title="Add or change a note" disabled={!current} run={editNote} />
    </div>
  );
}

interface ActionProps {
  label: string;
  shortcut: string;
  title: string;
  disabled: boolean;
  pressed?: boolean;
  run: () => void;
}

function Action({ label, shortcut, title, disabled, pressed, run }: ActionProps): JSX.Element {
  // A click leaves the focus where it is, so that the keys go on working.
  return (
    <button
      class="secondary"
      title={title}
      aria-keyshortcuts={shortcut}
      aria-pressed={pressed}
      disabled={disabled}
      onMouseDown={(event) => event.preventDefault()}
      onClick={run}
    >
      {label} <kbd aria-hidden="true">{shortcut === 'Delete' ? 'Del' : shortcut}</kbd>
    </button>
  );
}

/** AltGr arrives as Ctrl and Alt together, and a Mac's Option key as Alt with a sign or an accented letter. */
function typesText({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /^[a-z0-9]$/i.test(key))) return false;
  return /^.\p{M}*$/u.test(key) || key === 'Dead' || key === 'Process';
}
