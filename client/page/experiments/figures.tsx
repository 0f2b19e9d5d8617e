import type { JSX } from 'preact';
import type { Estimate } from '../../../server/src/protocol/statistics';

interface Props {
  estimate: Estimate;
  show: (value: number) => string;
}

export function WithInterval({ estimate: { value, low, high }, show }: Props): JSX.Element {
  return (
    <>
      <strong>{show(value)}</strong>{' '}
      <span class="range">
        {show(low)} to {show(high)}
      </span>
    </>
  );
}

/** A heat map cell. The shading is stronger the higher the value is relative to `peers`. */
export function Heat({ estimate, show, among, mark }: Props & { among: number[]; mark?: string }): JSX.Element {
  const [least, most] = [Math.min(...among), Math.max(...among)];
  const heat = most > least ? (estimate.value - least) / (most - least) : 0.5;
  return (
    <span
      class={mark ? 'heat marked' : 'heat'}
      style={{ '--heat': `${4 + 26 * heat}%` }}
      title={`${show(estimate.low)} to ${show(estimate.high)}`}
    >
      {mark && <small>{mark} </small>}
      {show(estimate.value)}
    </span>
  );
}
