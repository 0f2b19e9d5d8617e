import type { JSX } from 'preact';

/** Repeats a number that stands beside it, so screen readers skip it. `share` is from 0 to 1. */
export function Bar({ share, tone }: { share: number; tone: 'model' | 'baseline' | 'correct' }): JSX.Element {
  return (
    <span class={`bar ${tone}`} aria-hidden="true">
      <span style={{ width: `${share * 100}%` }} />
    </span>
  );
}
