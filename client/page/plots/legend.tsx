import type { JSX } from 'preact';
import type { PlotContext } from './plot-theme';
import { truncateMiddle, measureWidth } from './text-width';

const [LINE_HEIGHT, SWATCH_WIDTH, GAP] = [18, 24, 16];

export interface LegendEntry {
  name: string;
  /** Must be 18 pixels wide, and centred on y = 0. */
  swatch: JSX.Element;
}

/** Wraps the entries onto as many lines as needed. A single series gets no legend. */
export function layOutLegend(
  entries: LegendEntry[],
  { width, theme }: PlotContext,
): { legend?: JSX.Element; height: number } {
  if (entries.length < 2) return { height: 0 };
  let [x, y] = [0, LINE_HEIGHT / 2];
  const placed = entries.map(({ name, swatch }, index) => {
    const label = truncateMiddle(name, width - SWATCH_WIDTH, theme);
    const length = SWATCH_WIDTH + measureWidth(label, theme);
    if (x > 0 && x + length > width) [x, y] = [0, y + LINE_HEIGHT];
    const transform = `translate(${x} ${y})`;
    x += length + GAP;
    return (
      <g key={index} transform={transform}>
        {swatch}
        <text x={SWATCH_WIDTH} dy="0.32em" fill={theme.text}>
          {label}
        </text>
      </g>
    );
  });
  return { legend: <g>{placed}</g>, height: y + LINE_HEIGHT / 2 + 4 };
}
