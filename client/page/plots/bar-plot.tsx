import type { JSX } from 'preact';
import { drawBars, type BarRow, type Bars } from './bar-drawing';
import { Figure, type FigureProps } from './figure';
import { describeValue, isolateRightToLeft } from './values';

export type { BarRow, BarValue } from './bar-drawing';

export function BarPlot(props: FigureProps & Bars): JSX.Element {
  const { series, rows, axis } = props;
  const describe = ({ label, values }: BarRow): string => {
    const described = values.flatMap((bar, index) => {
      const name = series.length > 1 ? `${isolateRightToLeft(series[index].name)} ` : '';
      return bar ? name + describeValue(bar.value, bar, axis) : [];
    });
    return `${isolateRightToLeft(label)}: ${described.join(', ')}`;
  };
  return <Figure {...props} draw={(context) => drawBars(props, context)} stops={rows.map(describe)} />;
}
