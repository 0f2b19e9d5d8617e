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
export function createHorizontalScale(
  axis: HorizontalAxis,
  xValues: number[],
  range: [number, number],
  labelWidth: (tick: number) => number,
): { toX: (value: number) => number; ticks: number[] } {
  const isLog = axis.scale === 'log';
  const domain = extentOf([...xValues, ...(axis.include ?? [])]);
  const toX = (isLog ? scaleLog : scaleLinear)(isLog && domain[0] <= 0 ? [1, 10] : domain, range);
  const round = toX.ticks(isLog ? 10 : Math.max(2, (range[1] - range[0]) / 70));
  const isSuitable = (tick: number): boolean =>
    isLog ? /^[125]e/.test(tick.toExponential()) : Number.isInteger(tick) || !xValues.every(Number.isInteger);
  const suitable = round.filter(isSuitable);

  const ticks: number[] = [];
  let lastLabelEnd = -Infinity;
  for (const tick of axis.ticks ?? (suitable.length >= 2 ? suitable : xValues)) {
    const half = labelWidth(tick) / 2 + 4;
    if (toX(tick) - half < lastLabelEnd) continue;
    ticks.push(tick);
    lastLabelEnd = toX(tick) + half;
  }
  return { toX, ticks };
}
