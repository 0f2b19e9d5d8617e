import type { JSX } from 'preact';
import type { Estimate } from '../../../server/src/protocol/statistics';

interface Props {
  estimate: Estimate;
  format: (value: number) => string;
  peers: number[];
  mark?: string;
}

/** A heat map cell. The shading is stronger the higher the value is relative to `peers`. */
export function HeatCell({ estimate, format, peers, mark }: Props): JSX.Element {
  const [min, max] = [Math.min(...peers), Math.max(...peers)];
  const heat = max > min ? (estimate.value - min) / (max - min) : 0.5;
  return (
    <span
      class={mark ? 'heat marked' : 'heat'}
      style={{ '--heat': `${4 + 26 * heat}%` }}
      title={`${format(estimate.low)} to ${format(estimate.high)}`}
    >
      {mark && <small>{mark} </small>}
      {format(estimate.value)}
    </span>
  );
}
