import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePages, type Page, type Pages, type PageSource } from './use-pages';

export const pageSize = 100;
/** Rows this near to those on show are fetched ahead. */
const NEAR = 50;

export interface Selectable<Result extends Page, Key> extends PageSource<Result> {
  /** Null leaves the choice to the cursor. */
  selected: Key | null;
  keyOf: (row: Result['rows'][number]) => Key;
  /** Where a key stands in the list, or null. */
  locate: (key: Key) => Promise<number | null>;
  /** Which row of a new list's first page to select, if not the first. */
  preferredRow?: (rows: Result['rows']) => number;
  onSelect: (key: Key, position: number) => void;
}

/** A long list, of which the server sends pages, and the place in it. */
export interface Cursor<Result extends Page, Key = unknown> extends Pages<Result> {
  /** Of the selection in the whole list; null while that is not known, or the list lacks it. */
  position: number | null;
  /** The selection, or while a new list is coming the one before. */
  shown: Key | null;
  /** Changes with each move, even one that stays on its row. */
  visit: unknown;
  moveTo: (position: number) => void;
  moveBy: (rows: number) => void;
  /** Says which rows are on show. */
  show: (first: number, last: number) => void;
}

interface Place<Key> {
  question: string;
  position: number | null;
  /** Missing until the row at `position` has come. */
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

  // Follows a selection that was made elsewhere, or in another list.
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
      // In coarse steps, so that scrolling seldom draws more than the list.
      setFirst(top - (top % NEAR));
      setLast(bottom - (bottom % NEAR));
    },
  };
}
