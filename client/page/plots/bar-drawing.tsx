import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import type { Explorable } from './figure';
import { layOutLegend } from './legend';
import { colourOf, type Sheet, type Tone } from './look';
import { shortened, widestOf } from './text-width';
import { describeValue, extentOf, tickLabel, type Axis, type Interval } from './values';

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

const [BAR, ROW_GAP] = [14, 8];

export function drawBars({ series, rows, axis }: Bars, sheet: Sheet): Explorable {
  const { width, look } = sheet;
  const swatches = series.map((each, index) => ({
    name: each.name,
    swatch: <rect y={-5} width={18} height={10} fill={colourOf(look, each, index)} />,
  }));
  const { legend, height: top } = layOutLegend(swatches, sheet);
  const rowHeight = series.length * BAR + ROW_GAP;
  const bottom = top + rows.length * rowHeight;

  const bars = rows.flatMap(({ values }) => values).filter((bar) => bar !== null);
  const figureOf = ({ value }: BarValue): string => describeValue(value, {}, axis);
  const labelWidth = Math.min(
    0.45 * width,
    widestOf(
      rows.map(({ label }) => label),
      look,
    ),
  );
  const [left, right] = [labelWidth + 12, width - widestOf(bars.map(figureOf), look) - 12];
  const reach = [0, ...(axis.include ?? []), ...bars.flatMap(({ value, low, high }) => [value, low, high])];
  const tickCount = Math.max(2, (right - left) / 80);
  const toX = scaleLinear(extentOf(reach), [left, right]).nice(tickCount);

  function drawBar(bar: BarValue, index: number): JSX.Element {
    const { value, low, high, tone = series[index].tone } = bar;
    const [from, to] = [toX(Math.min(0, value)), toX(Math.max(0, value))];
    return (
      <g key={index} transform={`translate(0 ${ROW_GAP / 2 + (index + 0.5) * BAR})`}>
        <rect x={from} y={1 - BAR / 2} width={to - from} height={BAR - 2} fill={colourOf(look, { tone }, index)} />
        {low !== undefined && high !== undefined && (
          <path d={`M${toX(low)},-3v6m0,-3H${toX(high)}m0,-3v6`} fill="none" stroke={look.text} />
        )}
        <text x={width - 2} dy="0.32em" fill={tone === 'baseline' ? look.muted : look.text}>
          {figureOf(bar)}
        </text>
      </g>
    );
  }

  const marks = (
    <>
      {legend}
      <g fill={look.muted} text-anchor="middle">
        {toX.ticks(tickCount).map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)} 0)`}>
            <line y1={top} y2={bottom} stroke={tick === 0 ? look.muted : look.grid} />
            <text y={bottom + 15}>{tickLabel(tick, axis)}</text>
          </g>
        ))}
        <text x={(left + right) / 2} y={bottom + 32}>
          {axis.title}
        </text>
      </g>
      {rows.map(({ label, values }, row) => (
        <g key={row} transform={`translate(0 ${top + row * rowHeight})`} text-anchor="end">
          <text x={labelWidth + 2} y={rowHeight / 2} dy="0.32em" fill={look.text}>
            {shortened(label, labelWidth, look)}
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
      <rect y={top + row * rowHeight} width={width} height={rowHeight} fill={look.text} opacity={0.08} />
    ),
  };
}
