import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../server/src/protocol/message-of';

export interface Page<Row = unknown> {
  total: number;
  rows: Row[];
}

/** A long list that the server holds. */
export interface PageSource<Result extends Page> {
  /** Changes whenever the list does. */
  queryKey: string;
  fetch: (offset: number, limit: number) => Promise<Result>;
}

export interface Pages<Result extends Page> {
  /** The most recently loaded page. */
  latest?: Result;
  error?: string;
  /** True until the current query's first page arrives. The previous rows are kept until then, to avoid flicker. */
  stale: boolean;
  rowAt: (position: number) => Result['rows'][number] | undefined;
}

const MAX_CACHED_PAGES = 100;

interface Loaded<Result> {
  queryKey?: string;
  pages: Map<number, Result>;
  latest?: Result;
  error?: string;
}

/**
 * Fetches the pages that contain `positions`. Only one request runs at a time, so pages that the user has already
 * scrolled or typed past are never requested.
 */
export function usePages<Result extends Page>(
  { queryKey, fetch }: PageSource<Result>,
  size: number,
  positions: number[],
): Pages<Result> {
  const [loaded, setLoaded] = useState<Loaded<Result>>({ pages: new Map() });
  const isWaiting = useRef(false);
  const stale = loaded.queryKey !== queryKey;
  const pageOf = (position: number): number => Math.floor(position / size);
  const exists = (position: number): boolean => position >= 0 && position < (loaded.latest?.total ?? 0);
  const missing = stale
    ? 0
    : positions
        .filter(exists)
        .map(pageOf)
        .find((page) => !loaded.pages.has(page));

  useEffect(() => {
    if (missing === undefined || isWaiting.current || (!stale && loaded.error !== undefined)) return;
    isWaiting.current = true;
    void fetch(missing * size, size)
      .then(
        (latest): Loaded<Result> => {
          const kept = stale ? [] : [...loaded.pages].slice(1 - MAX_CACHED_PAGES);
          return { queryKey, latest, pages: new Map([...kept, [missing, latest]]) };
        },
        (error: unknown) => ({ queryKey, pages: new Map<number, Result>(), error: messageOf(error) }),
      )
      .then((next) => {
        isWaiting.current = false;
        setLoaded(next);
      });
  }, [queryKey, missing, loaded]);

  const { latest, error, pages } = loaded;
  return { latest, error, stale, rowAt: (position) => pages.get(pageOf(position))?.rows[position % size] };
}
