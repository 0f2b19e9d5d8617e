import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import type { InteractiveDrawing } from './figure';
import { layOutLegend } from './legend';
import { colourOf, type PlotContext, type Tone } from './plot-theme';
import { truncateMiddle, measureMaxWidth } from './text-width';
import { describeValue, extentOf, formatTickLabel, type Axis, type Interval } from './values';

export interface BarValue extends Interval {
  value: number;
  /** Overrides the colour of the series. */
  tone?: Tone;
}

export interface BarRow {
  label: string;
  /** One for each series. */
  values: (BarValue | null)[];
}

export interface Bars {
  series: { name: string; tone?: Tone }[];
  rows: BarRow[];
  axis: Axis;
}

const [BAR_HEIGHT, ROW_GAP] = [14, 8];

export function drawBars({ series, rows, axis }: Bars, context: PlotContext): InteractiveDrawing {
  const { width, theme } = context;
  const swatches = series.map((each, index) => ({
    name: each.name,
    swatch: <rect y={-5} width={18} height={10} fill={colourOf(theme, each, index)} />,
  }));
  const { legend, height: top } = layOutLegend(swatches, context);
  const rowHeight = series.length * BAR_HEIGHT + ROW_GAP;
  const bottom = top + rows.length * rowHeight;

  const bars = rows.flatMap(({ values }) => values).filter((bar) => bar !== null);
  const formatBarValue = ({ value }: BarValue): string => describeValue(value, {}, axis);
  const labelWidth = Math.min(
    0.45 * width,
    measureMaxWidth(
      rows.map(({ label }) => label),
      theme,
    ),
  );
  const [left, right] = [labelWidth + 12, width - measureMaxWidth(bars.map(formatBarValue), theme) - 12];
  const axisValues = [0, ...(axis.include ?? []), ...bars.flatMap(({ value, low, high }) => [value, low, high])];
  const tickCount = Math.max(2, (right - left) / 80);
  const toX = scaleLinear(extentOf(axisValues), [left, right]).nice(tickCount);

  function drawBar(bar: BarValue, index: number): JSX.Element {
    const { value, low, high, tone = series[index].tone } = bar;
    const [from, to] = [toX(Math.min(0, value)), toX(Math.max(0, value))];
    return (
      <g key={index} transform={`translate(0 ${ROW_GAP / 2 + (index + 0.5) * BAR_HEIGHT})`}>
        <rect
          x={from}
          y={1 - BAR_HEIGHT / 2}
          width={to - from}
          height={BAR_HEIGHT - 2}
          fill={colourOf(theme, { tone }, index)}
        />
        {low !== undefined && high !== undefined && (
          <path d={`M${toX(low)},-3v6m0,-3H${toX(high)}m0,-3v6`} fill="none" stroke={theme.text} />
        )}
        <text x={width - 2} dy="0.32em" fill={tone === 'baseline' ? theme.muted : theme.text}>
          {formatBarValue(bar)}
        </text>
      </g>
    );
  }

  const marks = (
    <>
      {legend}
      <g fill={theme.muted} text-anchor="middle">
        {toX.ticks(tickCount).map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)} 0)`}>
            <line y1={top} y2={bottom} stroke={tick === 0 ? theme.muted : theme.grid} />
            <text y={bottom + 15}>{formatTickLabel(tick, axis)}</text>
          </g>
        ))}
        <text x={(left + right) / 2} y={bottom + 32}>
          {axis.title}
        </text>
      </g>
      {rows.map(({ label, values }, row) => (
        <g key={row} transform={`translate(0 ${top + row * rowHeight})`} text-anchor="end">
          <text x={labelWidth + 2} y={rowHeight / 2} dy="0.32em" fill={theme.text}>
            {truncateMiddle(label, labelWidth, theme)}
          </text>
          {values.map((bar, index) => bar && drawBar(bar, index))}
        </g>
      ))}
    </>
  );

  return {
    height: bottom + 36,
    marks,
    stopAt: (_, y) => Math.floor((y - top) / rowHeight),
    highlight: (row) => (
      <rect y={top + row * rowHeight} width={width} height={rowHeight} fill={theme.text} opacity={0.08} />
    ),
  };
}
