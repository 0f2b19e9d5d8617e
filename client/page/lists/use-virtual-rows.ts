import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { scrollOffsetForRow, ROW_HEIGHT, scrollScale } from './scroll-scale';

export interface VirtualRows {
  height: number;
  /** The visible rows, and a few more on each side. */
  rows: { position: number; top: number }[];
  reveal: (position: number) => void;
}

/** Returns which of `count` rows to render in a scrolling element, and their offsets. */
export function useVirtualRows(scroller: RefObject<HTMLElement | null>, count: number): VirtualRows {
  const [, redraw] = useState({});
  const currentScale = useRef(1);
  const [virtualizer] = useState(
    () =>
      new Virtualizer<HTMLElement, HTMLElement>({
        count,
        overscan: 10,
        estimateSize: () => ROW_HEIGHT,
        getScrollElement: () => scroller.current,
        scrollToFn: elementScroll,
        observeElementRect,
        observeElementOffset: (instance, report) =>
          observeElementOffset(instance, (offset, isScrolling) => report(offset * currentScale.current, isScrolling)),
        onChange: () => redraw({}),
      }),
  );
  virtualizer.setOptions({ ...virtualizer.options, count });
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());

  const { height, scale } = scrollScale(count, virtualizer.scrollRect?.height ?? 0);
  currentScale.current = scale;
  const skipped = (virtualizer.scrollOffset ?? 0) * (1 - 1 / scale);
  return {
    height,
    rows: virtualizer.getVirtualItems().map(({ index, start }) => ({ position: index, top: start - skipped })),
    // Not `scrollIntoView`, which would also scroll the page.
    reveal(position) {
      const element = scroller.current;
      element?.scrollTo({ top: scrollOffsetForRow(position, element.scrollTop * scale, element.clientHeight) / scale });
    },
  };
}
