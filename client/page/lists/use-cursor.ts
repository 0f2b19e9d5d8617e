import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePages, type Page, type Pages, type PageSource } from './use-pages';

export const pageSize = 100;
/** Rows within this distance of the visible rows are prefetched. */
const NEAR = 50;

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
  visit: unknown;
  moveTo: (position: number) => void;
  moveBy: (rows: number) => void;
  /** Sets the range of visible rows, which decides the pages to fetch. */
  show: (first: number, last: number) => void;
}

interface Place<Key> {
  question: string;
  position: number | null;
  /** Undefined until the row at `position` has loaded. */
  key?: Key;
}

export function useCursor<Result extends Page, Key>(list: Selectable<Result, Key>): Cursor<Result, Key> {
  const { question, selected, keyOf, locate, preferredRow, onSelect } = list;
  const [visited, setPlace] = useState<Place<Key>>();
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(0);
  const place = visited?.question === question ? visited : undefined;
  const position = place?.position ?? null;
  const pages = usePages(list, pageSize, [position ?? 0, first, (first + last) >> 1, last, last + NEAR, first - NEAR]);
  const { stale, latest } = pages;
  const total = latest?.total ?? 0;
  const awaited = place?.key === undefined && position !== null ? pages.rowAt(position) : undefined;

  function moveTo(wanted: number): void {
    if (!stale && total > 0) setPlace({ question, position: Math.max(0, Math.min(total - 1, wanted)) });
  }

  useLayoutEffect(() => {
    if (stale || awaited === undefined || position === null) return;
    setPlace({ question, position, key: keyOf(awaited) });
    onSelect(keyOf(awaited), position);
  }, [stale, place, awaited]);

  // Move to a selection that was made by another component, or in a previous list.
  useLayoutEffect(() => {
    if (stale || (place && (place.key === undefined || place.key === selected))) return undefined;
    if (selected === null) return moveTo(place ? 0 : (preferredRow?.(latest?.rows ?? []) ?? 0));
    let wanted = true;
    void locate(selected)
      .catch(() => null)
      .then((found) => wanted && setPlace({ question, position: found, key: selected }));
    return () => {
      wanted = false;
    };
  }, [stale, question, selected, place]);

  const shown = useRef(selected);
  if (selected !== null || (!stale && total === 0)) shown.current = selected;

  return {
    ...pages,
    position,
    shown: shown.current,
    visit: place,
    moveTo,
    moveBy: (rows) => moveTo(position === null ? 0 : position + rows),
    show(top, bottom) {
      // Round down, so that most scroll events re-render only the list and not its parent.
      setFirst(top - (top % NEAR));
      setLast(bottom - (bottom % NEAR));
    },
  };
}
