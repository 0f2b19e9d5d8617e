import type { JSX } from 'preact';
import { Figure, type FigureProps } from './figure';
import { drawLines, stopsOf, type Lines } from './line-drawing';
import { describeValue, isolated } from './values';

export type { LineSeries, Point } from './line-drawing';

interface Props extends FigureProps, Lines {
  /** Returns extra text for the readout at `x`, which follows the values. */
  remark?: (x: number) => string;
}

export function LinePlot(props: Props): JSX.Element {
  const { series, x, y, marked, remark } = props;
  const places = stopsOf(props);
  const pointsByPlace = series.map(({ points }) => new Map(points.map((point) => [point.x, point])));
  const describe = (place: number): string => {
    const values = series.flatMap(({ name }, index) => {
      const point = pointsByPlace[index].get(place);
      return point ? `${isolated(name)} ${describeValue(point.y, point, y)}` : [];
    });
    const where = x.describe?.(place) ?? `${x.title} ${describeValue(place, {}, x)}`;
    return `${where}: ${[...values, remark?.(place)].filter(Boolean).join(', ')}`;
  };
  return (
    <Figure
      {...props}
      draw={(sheet) => drawLines(props, sheet)}
      stops={places.map(describe)}
      restingStop={marked === undefined ? undefined : places.indexOf(marked)}
    />
  );
}
