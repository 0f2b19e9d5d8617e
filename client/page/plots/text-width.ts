import { FONT_SIZE, type Look } from './look';

const ruler = document.createElement('canvas').getContext('2d');

export function widthOf(text: string, { font }: Look): number {
  if (!ruler) return text.length * FONT_SIZE * 0.6;
  ruler.font = `${FONT_SIZE}px ${font}`;
  return ruler.measureText(text).width;
}

export function widestOf(texts: string[], look: Look): number {
  return texts.reduce((widest, text) => Math.max(widest, widthOf(text, look)), 0);
}

/** Shortens text to fit `width` by cutting its middle, because long feature names usually differ at the ends. */
export function shortened(text: string, width: number, look: Look): string {
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  let shown = text;
  for (let kept = Math.min(letters.length >> 1, 60); kept > 0 && widthOf(shown, look) > width; kept--) {
    shown = `${letters.slice(0, kept).join('')}…${letters.slice(-kept).join('')}`;
  }
  return shown;
}
