import { FONT_SIZE, type PlotTheme } from './plot-theme';

const canvasContext = document.createElement('canvas').getContext('2d');

export function measureWidth(text: string, { font }: PlotTheme): number {
  if (!canvasContext) return text.length * FONT_SIZE * 0.6;
  canvasContext.font = `${FONT_SIZE}px ${font}`;
  return canvasContext.measureText(text).width;
}

export function measureMaxWidth(texts: string[], theme: PlotTheme): number {
  return texts.reduce((widest, text) => Math.max(widest, measureWidth(text, theme)), 0);
}

/** Shortens text to fit `width` by cutting its middle, because long feature names usually differ at the ends. */
export function truncateMiddle(text: string, width: number, theme: PlotTheme): string {
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  let shown = text;
  for (let kept = Math.min(letters.length >> 1, 60); kept > 0 && measureWidth(shown, theme) > width; kept--) {
    shown = `${letters.slice(0, kept).join('')}…${letters.slice(-kept).join('')}`;
  }
  return shown;
}
