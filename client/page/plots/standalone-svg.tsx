import { render, type JSX } from 'preact';
import { FONT_SIZE, printTheme, type PlotContext } from './plot-theme';

const [WIDTH, PADDING] = [520, 8];

export interface Drawing {
  height: number;
  marks: JSX.Element;
}

/** Returns an SVG file for print. The plot is redrawn, so the editor's theme and the panel's width have no effect. */
export function renderStandaloneSvg(
  title: string,
  description: string,
  draw: (context: PlotContext) => Drawing,
): string {
  const drawing = draw({ width: WIDTH, theme: printTheme });
  const [width, height] = [WIDTH + 2 * PADDING, drawing.height + 2 * PADDING];
  const container = document.createElement('div');
  render(
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={printTheme.font}
      font-size={FONT_SIZE}
    >
      <title>{title}</title>
      <desc>{description}</desc>
      <rect width={width} height={height} fill={printTheme.background} />
      <g transform={`translate(${PADDING} ${PADDING})`}>{drawing.marks}</g>
    </svg>,
    container,
  );
  const markup = new XMLSerializer().serializeToString(container.children[0]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup.replace(forbiddenInXml, '\ufffd')}\n`;
}

const forbiddenInXml = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
