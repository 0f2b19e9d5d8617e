import type { JSX } from 'preact';
import type { Estimate } from '../../../server/src/protocol/statistics';

interface Props {
  estimate: Estimate | number;
  format: (value: number) => string;
}

/** Shows a value, followed by its confidence interval if it has one. */
export function WithInterval({ estimate, format }: Props): JSX.Element {
  if (typeof estimate === 'number') return <strong class="amount">{format(estimate)}</strong>;
  return (
    <>
      <strong class="amount">{format(estimate.value)}</strong>{' '}
      <span class="interval">
        {format(estimate.low)} to {format(estimate.high)}
      </span>
    </>
  );
}
