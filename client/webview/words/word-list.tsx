import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Pager } from './pager';
import { useWordPage } from './use-word-page';
import type { BrowserProps } from './word-browser';
import { WordOption } from './word-option';

export function WordList({ selection, select, revision }: BrowserProps): JSX.Element {
  const { page, row, moveTo } = useWordPage(selection, select, revision);
  const { rows = [], total = 0 } = page.result ?? {};
  const { search, offset } = selection;
  const searchBox = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const activeId = row < 0 ? undefined : `word-${row}`;

  useEffect(() => {
    const focusSearch = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.target === searchBox.current) return;
      event.preventDefault();
      searchBox.current?.focus();
      searchBox.current?.select();
    };
    window.addEventListener('keydown', focusSearch);
    return () => window.removeEventListener('keydown', focusSearch);
  }, []);

  useLayoutEffect(() => {
    if (list.current && row >= 0) scrollToRow(list.current, row);
  }, [row, page.result]);

  function onKeyDown(event: KeyboardEvent): void {
    const here = offset + row;
    const targets: Partial<Record<string, number>> = {
      ArrowDown: here + 1,
      ArrowUp: here - 1,
      PageDown: here + 10,
      PageUp: here - 10,
    };
    // In the search box, Home and End belong to the caret.
    if (event.currentTarget === list.current) Object.assign(targets, { Home: 0, End: total - 1 });
    const position = targets[event.key];
    if (position === undefined || event.isComposing) return;
    event.preventDefault();
    moveTo(position);
  }

  return (
    <div class="word-list">
      <input
        ref={searchBox}
        type="search"
        dir="auto"
        spellcheck={false}
        placeholder="Search words ( / )"
        aria-label="Search words"
        aria-controls="words"
        aria-activedescendant={activeId}
        value={search}
        onInput={({ currentTarget }) => select({ search: currentTarget.value, offset: 0, word: null })}
        onKeyDown={onKeyDown}
      />
      <ul
        ref={list}
        id="words"
        role="listbox"
        tabIndex={0}
        aria-label="Words"
        aria-busy={page.stale}
        aria-activedescendant={activeId}
        onKeyDown={onKeyDown}
      >
        {rows.map((word, index) => (
          <WordOption key={word.word} row={word} index={index} selectedIndex={row} select={select} />
        ))}
      </ul>
      {page.error !== undefined && <p role="alert">{page.error}</p>}
      {page.result && <Pager offset={offset} total={total} moveTo={moveTo} />}
    </div>
  );
}

/** Scrolls the list alone, where `scrollIntoView` would also scroll the overview out of a short panel. */
function scrollToRow(list: HTMLElement, row: number): void {
  const frame = list.getBoundingClientRect();
  const { top, bottom } = list.children[row].getBoundingClientRect();
  list.scrollTop += Math.min(0, top - frame.top) + Math.max(0, bottom - frame.bottom);
}
