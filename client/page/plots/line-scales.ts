import { scaleLinear, scaleLog } from 'd3-scale';
import { extentOf, type Axis } from './values';

export interface HorizontalAxis extends Axis {
  /** `log` leaves out the points at or below 0. */
  scale?: 'linear' | 'log';
  /** Where the round numbers will not do. */
  ticks?: number[];
  /** Names a place when its values are read out, if the title and the number will not do. */
  describe?: (value: number) => string;
}

/** `places` are those of the points. There are as many ticks as have room for a label `labelWidth` wide. */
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
