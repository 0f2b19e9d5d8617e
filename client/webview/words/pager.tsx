import type { JSX } from 'preact';
import { count } from '../numbers';
import { pageSize } from './use-word-page';

interface Props {
  offset: number;
  total: number;
  moveTo: (position: number) => void;
}

export function Pager({ offset, total, moveTo }: Props): JSX.Element {
  const end = Math.min(total, offset + pageSize);
  return (
    <nav class="pager" aria-label="Pages of words">
      <span class="muted" role="status">
        {total === 0 ? 'No word matches' : `${count(offset + 1)}–${count(end)} of ${count(total)}`}
      </span>
      <button aria-label="Previous page" disabled={offset === 0} onClick={() => moveTo(offset - pageSize)}>
        ‹
      </button>
      <button aria-label="Next page" disabled={end === total} onClick={() => moveTo(end)}>
        ›
      </button>
    </nav>
  );
}
