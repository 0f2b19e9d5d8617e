import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Pager } from './pager';
import { useCursor, type Paging } from './use-cursor';
import './browser.css';

interface Props<Row, Key> extends Paging<Row, Key> {
  noun: string;
  label: string;
  Cells: (props: { row: Row }) => JSX.Element;
}

/** A search box, a page of rows to choose from by mouse or keyboard, and a pager. */
export function PagedList<Row, Key>({ noun, label, Cells, ...paging }: Props<Row, Key>): JSX.Element {
  const { page, search, offset, keyOf, onSelect, onTurn } = paging;
  const { row, moveTo } = useCursor(paging);
  const { rows = [], total = 0 } = page.result ?? {};
  const searchBox = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const activeId = row < 0 ? undefined : `row-${row}`;

  useEffect(() => {
    const focusSearch = (event: KeyboardEvent): void => {
      const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'search';
      if (event.key !== '/' || isTyping) return;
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
    <div class="paged-list">
      <input
        ref={searchBox}
        type="search"
        dir="auto"
        spellcheck={false}
        placeholder={`Search ${noun}s ( / )`}
        aria-label={`Search ${noun}s`}
        aria-controls="rows"
        aria-activedescendant={activeId}
        value={search}
        onInput={({ currentTarget }) => onTurn({ search: currentTarget.value, offset: 0 })}
        onKeyDown={onKeyDown}
      />
      <ul
        ref={list}
        id="rows"
        role="listbox"
        tabIndex={0}
        aria-label={label}
        aria-busy={page.stale}
        aria-activedescendant={activeId}
        onKeyDown={onKeyDown}
      >
        {rows.map((each, index) => (
          <li
            key={keyOf(each)}
            id={`row-${index}`}
            role="option"
            aria-selected={index === row}
            onClick={() => onSelect(keyOf(each))}
          >
            <Cells row={each} />
          </li>
        ))}
      </ul>
      {page.error !== undefined && <p role="alert">{page.error}</p>}
      {page.result && <Pager noun={noun} offset={offset} total={total} moveTo={moveTo} />}
    </div>
  );
}

/** Scrolls the list alone, where `scrollIntoView` would also scroll the overview out of a short panel. */
function scrollToRow(list: HTMLElement, row: number): void {
  const frame = list.getBoundingClientRect();
  const { top, bottom } = list.children[row].getBoundingClientRect();
  list.scrollTop += Math.min(0, top - frame.top) + Math.max(0, bottom - frame.bottom);
}
