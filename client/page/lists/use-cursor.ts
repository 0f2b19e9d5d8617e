import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePages, type Page, type Pages, type PageSource } from './use-pages';

export const PAGE_SIZE = 100;
/** Rows within this distance of the visible rows are prefetched. */
const PREFETCH_ROWS = 50;

export interface Selectable<Result extends Page, Key> extends PageSource<Result> {
  /** If null, the cursor selects a row itself. */
  selected: Key | null;
  keyOf: (row: Result['rows'][number]) => Key;
  /** Returns the key's position in the list, or null if the list does not contain it. */
  locate: (key: Key) => Promise<number | null>;
  /** Returns the index of the row to select on a new list's first page. The default is the first row. */
  preferredRow?: (rows: Result['rows']) => number;
  onSelect: (key: Key, position: number) => void;
}

/** A long list that the server sends in pages, and the selected position in it. */
export interface Cursor<Result extends Page, Key = unknown> extends Pages<Result> {
  /** The selection's position in the whole list. Null if it is not yet known, or the selection is not in the list. */
  position: number | null;
  /** The selected key. While a new list is loading, this is the previous selection. */
  shown: Key | null;
  /** Changes identity on every move, even a move to the same row. */
  moveToken: unknown;
  moveTo: (position: number) => void;
  moveBy: (rows: number) => void;
  /** Sets the range of visible rows, which decides the pages to fetch. */
  setVisibleRange: (first: number, last: number) => void;
}

interface CursorState<Key> {
  queryKey: string;
  position: number | null;
  /** Undefined until the row at `position` has loaded. */
  key?: Key;
}

export function useCursor<Result extends Page, Key>(list: Selectable<Result, Key>): Cursor<Result, Key> {
  const { queryKey, selected, keyOf, locate, preferredRow, onSelect } = list;
  const [lastState, setState] = useState<CursorState<Key>>();
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(0);
  const state = lastState?.queryKey === queryKey ? lastState : undefined;
  const position = state?.position ?? null;
  const pages = usePages(list, PAGE_SIZE, [
    position ?? 0,
    first,
    (first + last) >> 1,
    last,
    last + PREFETCH_ROWS,
    first - PREFETCH_ROWS,
  ]);
  const { stale, latest } = pages;
  const total = latest?.total ?? 0;
  const pendingRow = state?.key === undefined && position !== null ? pages.rowAt(position) : undefined;

  function moveTo(target: number): void {
    if (!stale && total > 0) setState({ queryKey, position: Math.max(0, Math.min(total - 1, target)) });
  }

  useLayoutEffect(() => {
    if (stale || pendingRow === undefined || position === null) return;
    setState({ queryKey, position, key: keyOf(pendingRow) });
    onSelect(keyOf(pendingRow), position);
  }, [stale, state, pendingRow]);

  // Move to a selection that was made by another component, or in a previous list.
  useLayoutEffect(() => {
    if (stale || (state && (state.key === undefined || state.key === selected))) return undefined;
    if (selected === null) return moveTo(state ? 0 : (preferredRow?.(latest?.rows ?? []) ?? 0));
    let isCurrent = true;
    void locate(selected)
      .catch(() => null)
      .then((found) => isCurrent && setState({ queryKey, position: found, key: selected }));
    return () => {
      isCurrent = false;
    };
  }, [stale, queryKey, selected, state]);

  const shown = useRef(selected);
  if (selected !== null || (!stale && total === 0)) shown.current = selected;

  return {
    ...pages,
    position,
    shown: shown.current,
    moveToken: state,
    moveTo,
    moveBy: (rows) => moveTo(position === null ? 0 : position + rows),
    setVisibleRange(top, bottom) {
      // Round down, so that most scroll events re-render only the list and not its parent.
      setFirst(top - (top % PREFETCH_ROWS));
      setLast(bottom - (bottom % PREFETCH_ROWS));
    },
  };
}
