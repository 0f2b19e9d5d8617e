import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatCount } from '../widgets/numbers';
import { ROW_HEIGHT } from './scroll-scale';
import type { Cursor } from './use-cursor';
import { useKeys } from './use-keys';
import type { Page } from './use-pages';
import { useVirtualRows } from './use-virtual-rows';
import './lists.css';

/** What the list needs of a cursor. */
export type ListCursor<Row> = Omit<Cursor<Page<Row>>, 'latest' | 'shown'> & { latest?: { total: number } };

interface Props<Row> {
  /** The name of one item, such as "word". */
  noun: string;
  label: string;
  cursor: ListCursor<Row>;
  search: string;
  onSearch: (search: string) => void;
  cellsOf: (row: Row) => JSX.Element;
  /** Controls beside the count. */
  children?: ComponentChildren;
}

/** A search box and a list of any length, with mouse and keyboard selection. Only the visible rows are rendered. */
export function PagedList<Row>({ noun, label, cursor, search, onSearch, cellsOf, children }: Props<Row>): JSX.Element {
  const { position, latest, stale, error, moveTo, moveBy } = cursor;
  const total = latest?.total ?? 0;
  const searchBox = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const { height, rows, reveal } = useVirtualRows(list, total);
  const [first, last] = [rows.at(0)?.position ?? 0, rows.at(-1)?.position ?? 0];
  const activeId = rows.some((row) => row.position === position) ? `row-${position}` : undefined;

  useLayoutEffect(() => cursor.setVisibleRange(first, last), [first, last]);
  useLayoutEffect(() => {
    if (cursor.moveToken) reveal(position ?? 0);
  }, [cursor.moveToken]);

  const rowsPerScreen = (): number => Math.max(1, Math.floor((list.current?.clientHeight ?? 0) / ROW_HEIGHT) - 1);
  useKeys('#rows, #search', {
    ArrowDown: () => moveBy(1),
    ArrowUp: () => moveBy(-1),
    PageDown: () => moveBy(rowsPerScreen()),
    PageUp: () => moveBy(-rowsPerScreen()),
  });
  // In the search box, Home and End must still move the caret.
  useKeys('#rows', { Home: () => moveTo(0), End: () => moveTo(total - 1) });
  useKeys('#search', { Enter: focusList });
  useKeys(':not([type="search"], [type="text"], textarea)', {
    '/': () => {
      searchBox.current?.focus();
      searchBox.current?.select();
    },
  });

  return (
    <div class="paged-list">
      <input
        ref={searchBox}
        id="search"
        type="search"
        dir="auto"
        spellcheck={false}
        placeholder={`Search ${noun}s ( / )`}
        aria-label={`Search ${noun}s`}
        aria-controls="rows"
        aria-activedescendant={activeId}
        value={search}
        onInput={({ currentTarget }) => onSearch(currentTarget.value)}
      />
      <div class="list-bar">
        <span class="muted" role="status">
          {latest && describePosition(noun, position, total)}
        </span>
        {children}
      </div>
      {error !== undefined && <p role="alert">{error}</p>}
      <ul
        ref={list}
        id="rows"
        role="listbox"
        tabIndex={0}
        aria-label={label}
        aria-busy={stale}
        aria-activedescendant={activeId}
        style={{ '--list-height': `${height}px`, '--row-height': `${ROW_HEIGHT}px` }}
      >
        {rows.map(({ position: at, top }) => {
          const row = cursor.rowAt(at);
          return (
            <li
              key={at}
              id={`row-${at}`}
              role="option"
              aria-selected={at === position}
              aria-posinset={at + 1}
              aria-setsize={total}
              aria-label={row === undefined ? 'Loading' : undefined}
              style={{ top: `${top}px` }}
              onClick={() => moveTo(at)}
            >
              {row !== undefined && cellsOf(row)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function focusList(): void {
  document.getElementById('rows')?.focus({ preventScroll: true });
}

function describePosition(noun: string, position: number | null, total: number): JSX.Element | string {
  if (total === 0) return `No ${noun} matches`;
  return (
    <>
      {/* Screen readers get the position from the row itself. */}
      {position !== null && <span aria-hidden="true">{formatCount(position + 1)} of </span>}
      {formatCount(total)}
      <span class={position === null ? undefined : 'visually-hidden'}> {total === 1 ? noun : `${noun}s`}</span>
    </>
  );
}
