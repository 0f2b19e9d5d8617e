import type { JSX } from 'preact';
import { drawBars, type BarRow, type Bars } from './bar-drawing';
import { Figure, type FigureProps } from './figure';
import { describeValue, isolated } from './values';

export type { BarRow, BarValue } from './bar-drawing';

export function BarPlot(props: FigureProps & Bars): JSX.Element {
  const { series, rows, axis } = props;
  const describe = ({ label, values }: BarRow): string => {
    const described = values.flatMap((bar, index) => {
      const name = series.length > 1 ? `${isolated(series[index].name)} ` : '';
      return bar ? name + describeValue(bar.value, bar, axis) : [];
    });
    return `${isolated(label)}: ${described.join(', ')}`;
  };
  return <Figure {...props} draw={(sheet) => drawBars(props, sheet)} stops={rows.map(describe)} />;
}
