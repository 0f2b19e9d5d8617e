import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import type { InteractiveDrawing } from './figure';
import { layOutLegend } from './legend';
import { createHorizontalScale, type HorizontalAxis } from './line-scales';
import { colourOf, type PlotContext, type Tone } from './plot-theme';
import { measureMaxWidth, measureWidth } from './text-width';
import { extentOf, formatTickLabel, type Axis, type Interval } from './values';

export interface Point extends Interval {
  x: number;
  y: number;
}

export interface LineSeries {
  name: string;
  /** From left to right. */
  points: Point[];
  tone?: Tone;
  /** Defaults to dashed for the baseline, so that it can be recognised without colour, and to solid otherwise. */
  stroke?: keyof typeof dashes;
}

export interface Lines {
  series: LineSeries[];
  x: HorizontalAxis;
  y: Axis;
  /** The x value whose point in the first series is circled, and which the readout describes by default. */
  marked?: number;
  /** The height in pixels, excluding the legend. */
  height?: number;
}

const dashes = { solid: undefined, dashed: '6 4', dotted: '2 3' };
const MAX_DOTS = 30;

/** Returns the distinct x values of the points, in ascending order. */
export function stopsOf(lines: Lines): number[] {
  return [...new Set(drawableSeries(lines).flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
}

export function drawLines(lines: Lines, context: PlotContext): InteractiveDrawing {
  const { x, y, marked, height = 220 } = lines;
  const { width, theme } = context;
  const series = drawableSeries(lines).map((each, index) => {
    const stroke = each.stroke ?? (each.tone === 'baseline' ? 'dashed' : 'solid');
    const colour = colourOf(theme, each, index);
    return {
      ...each,
      stroke,
      colour,
      lineStyle: { stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dashes[stroke] },
    };
  });
  const swatches = series.map(({ name, lineStyle }) => ({ name, swatch: <line x2={18} {...lineStyle} /> }));
  const { legend, height: legendHeight } = layOutLegend(swatches, context);

  const [top, bottom] = [legendHeight + 8, legendHeight + height - 38];
  const values = series.flatMap(({ points }) => points.flatMap(({ y, low, high }) => [y, low, high]));
  const toY = scaleLinear(extentOf([...values, ...(y.include ?? [])]), [bottom, top]).nice(4);
  const yLabels = toY.ticks(4).map((tick) => formatTickLabel(tick, y));
  const left = measureMaxWidth(yLabels, theme) + 28;
  const xValues = stopsOf(lines);
  const labelWidth = (tick: number): number => measureWidth(formatTickLabel(tick, x), theme);
  const right = width - Math.max(10, labelWidth(xValues.at(-1) ?? 0) / 2);
  const { toX, ticks } = createHorizontalScale(x, xValues, [left + 8, right], labelWidth);

  const at = (x: number, y: number): string => `${toX(x).toFixed(1)},${toY(y).toFixed(1)}`;
  const dot = (point: Point, r: number, fill: string, stroke?: string): JSX.Element => (
    <circle key={point.x} cx={toX(point.x)} cy={toY(point.y)} r={r} fill={fill} stroke={stroke} stroke-width={2} />
  );
  const marks = (
    <>
      {legend}
      <g fill={theme.muted} text-anchor="middle">
        {toY.ticks(4).map((tick, index) => (
          <g key={tick} transform={`translate(0 ${toY(tick)})`}>
            <line x1={left} x2={width} stroke={theme.grid} />
            <text x={left - 6} dy="0.32em" text-anchor="end">
              {yLabels[index]}
            </text>
          </g>
        ))}
        {ticks.map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)} ${bottom})`}>
            <line y2={4} stroke={theme.muted} />
            <text y={17}>{formatTickLabel(tick, x)}</text>
          </g>
        ))}
        <text x={(left + width) / 2} y={bottom + 34}>
          {x.title}
        </text>
        <text transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>{y.title}</text>
      </g>
      {series.map(({ points, colour }, index) => {
        if (points.every(({ low }) => low === undefined)) return null;
        const upper = points.map(({ x, y, high = y }) => at(x, high));
        const lower = points.map(({ x, y, low = y }) => at(x, low)).reverse();
        // The band of a single point has zero width, so an outline makes it visible.
        const outline = points.length === 1 && { stroke: colour, 'stroke-width': 8 };
        return (
          <polygon key={index} points={[...upper, ...lower].join(' ')} fill={colour} opacity={0.16} {...outline} />
        );
      })}
      {series.map(({ points, colour, stroke, lineStyle }, index) => (
        <g key={index}>
          <polyline points={points.map(({ x, y }) => at(x, y)).join(' ')} fill="none" {...lineStyle} />
          {points.length <= (stroke === 'solid' ? MAX_DOTS : 1) && points.map((point) => dot(point, 3, colour))}
        </g>
      ))}
      {series[0]?.points
        .filter(({ x }) => x === marked)
        .map((point) => dot(point, 4.5, theme.background, series[0].colour))}
    </>
  );

  return {
    height: legendHeight + height,
    marks,
    stopAt(pointer) {
      const distances = xValues.map((xValue) => Math.abs(toX(xValue) - pointer));
      return distances.indexOf(Math.min(...distances));
    },
    highlight: (stop) => (
      <g>
        <line x1={toX(xValues[stop])} x2={toX(xValues[stop])} y1={top} y2={bottom} stroke={theme.muted} opacity={0.5} />
        {series.map(({ points, colour }, index) => (
          <g key={index}>{points.filter(({ x }) => x === xValues[stop]).map((point) => dot(point, 3.5, colour))}</g>
        ))}
      </g>
    ),
  };
}

function drawableSeries({ series, x: { scale } }: Lines): LineSeries[] {
  const isDrawable = ({ x, y }: Point): boolean =>
    Number.isFinite(x) && Number.isFinite(y) && (scale !== 'log' || x > 0);
  return series.map((each) => ({ ...each, points: each.points.filter(isDrawable) }));
}
