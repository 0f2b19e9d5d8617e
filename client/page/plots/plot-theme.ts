/** The role of a series. Each role has the same colour throughout the page. */
export type Tone = 'model' | 'baseline' | 'good' | 'bad';

/** The font and colours, which differ between a plot on the page and the same plot exported for print. */
export interface PlotTheme {
  font: string;
  text: string;
  muted: string;
  grid: string;
  background: string;
  tones: Record<Tone, string>;
  /** The colours of series that have no tone, used in order. */
  palette: string[];
}

/** The width and theme to draw a plot with. */
export interface PlotContext {
  width: number;
  theme: PlotTheme;
}

export const FONT_SIZE = 12;

export function pageTheme(): PlotTheme {
  return {
    font: getComputedStyle(document.body).fontFamily,
    text: 'var(--text)',
    muted: 'var(--muted)',
    grid: 'var(--grid)',
    background: 'var(--vscode-editor-background)',
    tones: { model: 'var(--accent)', baseline: 'var(--baseline)', good: 'var(--good)', bad: 'var(--bad)' },
    palette: ['var(--accent)', 'var(--orange)', 'var(--good)', 'var(--purple)', 'var(--bad)', 'var(--muted)'],
  };
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const printTheme: PlotTheme = {
  font: 'Helvetica, Arial, sans-serif',
  text: '#000000',
  muted: '#333333',
  grid: '#dddddd',
  background: '#ffffff',
  tones: { model: '#0072b2', baseline: '#8c8c8c', good: '#009e73', bad: '#d55e00' },
  palette: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9'],
};

export function colourOf({ tones, palette }: PlotTheme, { tone }: { tone?: Tone }, index: number): string {
  return tone ? tones[tone] : palette[index % palette.length];
}
