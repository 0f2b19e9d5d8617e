import type { JSX } from 'preact';
import { formatCount } from '../widgets/numbers';
import { PAGE_SIZE } from './use-cursor';

interface Props {
  /** The name of one item, such as "hypothesis". */
  noun: string;
  offset: number;
  /** The number of items on a page. */
  size?: number;
  total: number;
  moveTo: (position: number) => void;
}

export function Pager({ noun, offset, size = PAGE_SIZE, total, moveTo }: Props): JSX.Element {
  const end = Math.min(total, offset + size);
  return (
    <nav class="pager" aria-label={`Pages of the ${noun} list`}>
      <span class="muted" role="status">
        {total === 0 ? `No ${noun} matches` : `${formatCount(offset + 1)}–${formatCount(end)} of ${formatCount(total)}`}
      </span>
      <button aria-label="Previous page" disabled={offset === 0} onClick={() => moveTo(offset - size)}>
        ‹
      </button>
      <button aria-label="Next page" disabled={end === total} onClick={() => moveTo(end)}>
        ›
      </button>
    </nav>
  );
}
