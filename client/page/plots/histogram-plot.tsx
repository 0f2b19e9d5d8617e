import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import { formatFeatureValue, formatPercent } from '../widgets/numbers';
import { Figure, type FigureProps, type InteractiveDrawing } from './figure';
import { layOutLegend } from './legend';
import { colourOf, type PlotContext, type Tone } from './plot-theme';
import { measureMaxWidth } from './text-width';
import { formatTickLabel } from './values';

interface Histograms {
  /** Bin `i` holds the values from `edges[i]` to `edges[i + 1]`. The bins are equally wide. */
  edges: number[];
  /** The shares of a series add up to 1. */
  series: { name: string; tone?: Tone; shares: number[] }[];
}

const HEIGHT = 120;

/** Several distributions over the same bins, with their bars side by side. */
export function HistogramPlot(props: FigureProps & Histograms): JSX.Element {
  const { edges, series } = props;
  const stops = edges.slice(1).map((end, bin) => {
    const range = [...new Set([edges[bin], end])].map(formatFeatureValue).join(' to ');
    return `${range}: ${series.map(({ name, shares }) => `${name} ${formatPercent(shares[bin])}`).join(', ')}`;
  });
  return <Figure {...props} draw={(context) => drawHistograms(props, context)} stops={stops} />;
}

function drawHistograms({ edges, series }: Histograms, context: PlotContext): InteractiveDrawing {
  const { width, theme } = context;
  const swatches = series.map((each, index) => ({
    name: each.name,
    swatch: <rect y={-5} width={18} height={10} fill={colourOf(theme, each, index)} />,
  }));
  const { legend, height: legendHeight } = layOutLegend(swatches, context);
  const [top, bottom] = [legendHeight + 8, legendHeight + HEIGHT - 20];
  const toY = scaleLinear([0, Math.max(...series.flatMap(({ shares }) => shares)) || 1], [bottom, top]).nice(3);
  const yLabels = toY.ticks(3).map((tick) => formatTickLabel(tick, { title: '', format: formatPercent }));
  const [left, right] = [measureMaxWidth(yLabels, theme) + 10, width - 16];
  const [lowest, highest] = [edges[0], edges[edges.length - 1]];
  const toX = scaleLinear([lowest, highest], [left, right]);
  const binWidth = (right - left) / (edges.length - 1);
  const barWidth = Math.min(40, (0.8 * binWidth) / series.length);
  const inset = (binWidth - barWidth * series.length) / 2;

  const marks = (
    <>
      {legend}
      <g fill={theme.muted} text-anchor="middle">
        {toY.ticks(3).map((tick, index) => (
          <g key={tick} transform={`translate(0 ${toY(tick)})`}>
            <line x1={left} x2={right} stroke={theme.grid} />
            <text x={left - 6} dy="0.32em" text-anchor="end">
              {yLabels[index]}
            </text>
          </g>
        ))}
        {toX.ticks(Math.max(2, (right - left) / 90)).map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)} ${bottom})`}>
            <line y2={4} stroke={theme.muted} />
            <text y={17}>{formatTickLabel(tick, { title: '' })}</text>
          </g>
        ))}
      </g>
      {series.map((each, index) => (
        <g key={index} fill={colourOf(theme, each, index)}>
          {each.shares.map((share, bin) => (
            <rect
              key={bin}
              x={left + bin * binWidth + inset + index * barWidth}
              y={toY(share)}
              width={barWidth}
              height={bottom - toY(share)}
            />
          ))}
        </g>
      ))}
    </>
  );
  return {
    height: legendHeight + HEIGHT,
    marks,
    stopAt: (x) => Math.floor((x - left) / binWidth),
    highlight: (bin) => (
      <rect x={left + bin * binWidth} y={top} width={binWidth} height={bottom - top} fill={theme.text} opacity={0.08} />
    ),
  };
}
