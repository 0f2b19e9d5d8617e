import type { JSX } from 'preact';
import { Figure, type FigureProps } from './figure';
import { drawLines, stopsOf, type Lines } from './line-drawing';
import { describeValue, isolateRightToLeft } from './values';

export type { LineSeries, Point } from './line-drawing';

interface Props extends FigureProps, Lines {
  /** Returns extra text for the readout at `x`, which follows the values. */
  remark?: (x: number) => string;
}

export function LinePlot(props: Props): JSX.Element {
  const { series, x, y, marked, remark } = props;
  const xValues = stopsOf(props);
  const pointsByX = series.map(({ points }) => new Map(points.map((point) => [point.x, point])));
  const describe = (xValue: number): string => {
    const values = series.flatMap(({ name }, index) => {
      const point = pointsByX[index].get(xValue);
      return point ? `${isolateRightToLeft(name)} ${describeValue(point.y, point, y)}` : [];
    });
    const where = x.describe?.(xValue) ?? `${x.title} ${describeValue(xValue, {}, x)}`;
    return `${where}: ${[...values, remark?.(xValue)].filter(Boolean).join(', ')}`;
  };
  return (
    <Figure
      {...props}
      draw={(context) => drawLines(props, context)}
      stops={xValues.map(describe)}
      defaultStop={marked === undefined ? undefined : xValues.indexOf(marked)}
    />
  );
}
