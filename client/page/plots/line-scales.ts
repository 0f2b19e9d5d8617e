import { scaleLinear, scaleLog } from 'd3-scale';
import { extentOf, type Axis } from './values';

export interface HorizontalAxis extends Axis {
  /** `log` leaves out the points at or below 0. */
  scale?: 'linear' | 'log';
  /** Replaces the automatic ticks. */
  ticks?: number[];
  /** Returns the label of an x value in the readout. The default is the axis title and the number. */
  describe?: (value: number) => string;
}

/** Returns the scale for the points' `xValues`, and its ticks. A tick is dropped if its label would overlap another. */
export function horizontalScale(
  axis: HorizontalAxis,
  places: number[],
  range: [number, number],
  labelWidth: (tick: number) => number,
): { toX: (value: number) => number; ticks: number[] } {
  const isLog = axis.scale === 'log';
  const domain = extentOf([...places, ...(axis.include ?? [])]);
  const toX = (isLog ? scaleLog : scaleLinear)(isLog && domain[0] <= 0 ? [1, 10] : domain, range);
  const round = toX.ticks(isLog ? 10 : Math.max(2, (range[1] - range[0]) / 70));
  const suits = (tick: number): boolean =>
    isLog ? /^[125]e/.test(tick.toExponential()) : Number.isInteger(tick) || !places.every(Number.isInteger);
  const suitable = round.filter(suits);

  const ticks: number[] = [];
  let taken = -Infinity;
  for (const tick of axis.ticks ?? (suitable.length >= 2 ? suitable : places)) {
    const half = labelWidth(tick) / 2 + 4;
    if (toX(tick) - half < taken) continue;
    ticks.push(tick);
    taken = toX(tick) + half;
  }
  return { toX, ticks };
}
