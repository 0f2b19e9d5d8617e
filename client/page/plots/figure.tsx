import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { send } from '../connection/connection';
import { FONT_SIZE, pageTheme, type PlotContext } from './plot-theme';
import { renderStandaloneSvg, type Drawing } from './standalone-svg';
import './plots.css';

/** The props of every plot. */
export interface FigureProps {
  title: string;
  /** One or two sentences, used as the plot's caption and its text alternative. */
  description: string;
  /** Controls, shown beside the title. */
  children?: ComponentChildren;
}

/** A drawing with stops: positions, such as rows, that the user can select with the pointer or the arrow keys. */
export interface InteractiveDrawing extends Drawing {
  stopAt: (x: number, y: number) => number;
  highlight: (stop: number) => JSX.Element;
}

interface Props extends FigureProps {
  draw: (context: PlotContext) => InteractiveDrawing;
  /** A text description of the values at each stop. */
  stops: string[];
  /** The stop to describe while the user has selected none. */
  defaultStop?: number;
}

export function Figure({ title, description, children, draw, stops, defaultStop }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(480);
  const [selectedStop, selectStop] = useState<number>();
  useLayoutEffect(() => {
    const measure = (): void => setWidth((old) => frame.current?.clientWidth || old);
    const observer = new ResizeObserver(measure);
    if (frame.current) observer.observe(frame.current);
    measure();
    return () => observer.disconnect();
  }, []);

  const theme = pageTheme();
  const { height, marks, stopAt, highlight } = draw({ width, theme });
  const clamp = (stop: number): number => Math.max(0, Math.min(stops.length - 1, stop));
  const requested = selectedStop ?? defaultStop;
  const shown = requested === undefined || stops.length === 0 ? undefined : clamp(requested);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    selectStop(clamp((shown ?? -1) + step));
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const corner = frame.current?.getBoundingClientRect();
    if (corner) selectStop(stopAt(clientX - corner.left, clientY - corner.top));
  }

  function save(): void {
    const name =
      title
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join('-') ?? 'plot';
    send({ type: 'save', fileName: `${name}.svg`, content: renderStandaloneSvg(title, description, draw) });
  }

  return (
    <section class="card plot" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {children}
        <button class="action" aria-label={`Save as SVG: ${title}`} onClick={save}>
          Save as SVG
        </button>
      </header>
      <p class="muted">{description}</p>
      <div
        ref={frame}
        class="drawing"
        role="group"
        aria-label={`Plot: ${title}. The arrow keys read out its values.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={onPointerMove}
        onPointerLeave={() => selectStop(undefined)}
        onBlur={() => selectStop(undefined)}
      >
        <svg height={height} font-size={FONT_SIZE} aria-hidden="true">
          {marks}
          {shown !== undefined && highlight(shown)}
        </svg>
        {stops.length <= MAX_LISTED_STOPS &&
          stops.map((stop, index) => <span key={index} role="img" class="visually-hidden" aria-label={stop} />)}
      </div>
      <p class="readout" aria-live="polite">
        {shown === undefined ? '' : stops[shown]}
      </p>
    </section>
  );
}

/** With more stops than this, the arrow keys are easier for a screen reader user than a list. */
const MAX_LISTED_STOPS = 60;

const steps: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};
