import { useLayoutEffect, useRef } from 'preact/hooks';
import type { WordPage } from '../../../server/src/messages/run';
import type { Selection } from '../../src/results/panel-messages';
import type { Select } from '../host/use-panel-state';
import { useQuery, type Answer } from '../host/use-query';

export const pageSize = 100;

export interface WordCursor {
  page: Answer<WordPage>;
  /** Of the selected word in the page's rows, or -1. */
  row: number;
  /** Selects the word at this position in the whole list, turning the page if need be. */
  moveTo: (position: number) => void;
}

/** The page of words on show. Whenever a page comes with no word selected, this selects one. */
export function useWordPage({ set, search, offset, word }: Selection, select: Select, revision: number): WordCursor {
  const page = useQuery('rerank/words', { set, search, offset, limit: pageSize }, revision);
  const { rows = [], total = 0 } = page.result ?? {};
  const awaitedRow = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (page.stale) return;
    // Retraining may leave fewer pages than there were.
    if (rows.length === 0 && offset > 0) return select({ offset: 0 });
    if (rows.length === 0 || word !== null) return;
    const firstNew = search === '' ? rows.findIndex(({ inDictionary }) => !inDictionary) : -1;
    select({ word: (rows[awaitedRow.current ?? firstNew] ?? rows[0]).word });
    awaitedRow.current = undefined;
  }, [page.stale, page.result, word]);

  function moveTo(wanted: number): void {
    if (page.stale || total === 0) return;
    const position = Math.max(0, Math.min(total - 1, wanted));
    const row = position % pageSize;
    if (position - row === offset) return select({ word: rows[row].word });
    awaitedRow.current = row;
    select({ offset: position - row, word: null });
  }

  return { page, row: rows.findIndex((row) => row.word === word), moveTo };
}
