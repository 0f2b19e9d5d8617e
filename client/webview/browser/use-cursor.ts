import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Answer } from '../host/use-query';

export const pageSize = 100;

/** A long list, of which the server sends a page, and the place in it. */
export interface Paging<Row, Key> {
  page: Answer<{ total: number; rows: Row[] }>;
  offset: number;
  search: string;
  selected: Key | null;
  keyOf: (row: Row) => Key;
  /** Which row of a new page to select, if not the first. */
  preferredRow?: (rows: Row[]) => number;
  onSelect: (key: Key) => void;
  /** Must also leave nothing selected. */
  onTurn: (change: { offset: number; search?: string }) => void;
}

export interface Cursor {
  /** Of the selection in the page's rows, or -1. */
  row: number;
  /** Selects the row at this position in the whole list, turning the page if need be. */
  moveTo: (position: number) => void;
}

/** Whenever a page comes with nothing selected, this selects a row. */
export function useCursor<Row, Key>(paging: Paging<Row, Key>): Cursor {
  const { page, offset, selected, keyOf, preferredRow, onSelect, onTurn } = paging;
  const { rows = [], total = 0 } = page.result ?? {};
  const awaitedRow = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (page.stale) return;
    // Retraining may leave fewer pages than there were.
    if (rows.length === 0 && offset > 0) return onTurn({ offset: 0 });
    if (rows.length === 0 || selected !== null) return;
    onSelect(keyOf(rows[awaitedRow.current ?? preferredRow?.(rows) ?? 0] ?? rows[0]));
    awaitedRow.current = undefined;
  }, [page.stale, page.result, selected]);

  function moveTo(wanted: number): void {
    if (page.stale || total === 0) return;
    const position = Math.max(0, Math.min(total - 1, wanted));
    const row = position % pageSize;
    if (position - row === offset) return onSelect(keyOf(rows[row]));
    awaitedRow.current = row;
    onTurn({ offset: position - row });
  }

  return { row: rows.findIndex((row) => keyOf(row) === selected), moveTo };
}
