import type { JSX } from 'preact';

/** A bar that illustrates the number beside it, so it is hidden from screen readers. `share` is from 0 to 1. */
export function Bar({ share, tone }: { share: number; tone: 'model' | 'baseline' | 'correct' }): JSX.Element {
  return (
    <span class={`bar ${tone}`} aria-hidden="true">
      <span style={{ width: `${share * 100}%` }} />
    </span>
  );
}
