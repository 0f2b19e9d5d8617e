import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { send } from '../connection/connection';
import { FONT_SIZE, pageLook, type Sheet } from './look';
import { standaloneSvg, type Drawing } from './standalone-svg';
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
export interface Explorable extends Drawing {
  stopAt: (x: number, y: number) => number;
  highlight: (stop: number) => JSX.Element;
}

interface Props extends FigureProps {
  draw: (sheet: Sheet) => Explorable;
  /** A text description of the values at each stop. */
  stops: string[];
  /** The stop to describe while the user has selected none. */
  restingStop?: number;
}

export function Figure({ title, description, children, draw, stops, restingStop }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(480);
  const [pointedAt, pointAt] = useState<number>();
  useLayoutEffect(() => {
    const measure = (): void => setWidth((old) => frame.current?.clientWidth || old);
    const observer = new ResizeObserver(measure);
    if (frame.current) observer.observe(frame.current);
    measure();
    return () => observer.disconnect();
  }, []);

  const look = pageLook();
  const { height, marks, stopAt, highlight } = draw({ width, look });
  const within = (stop: number): number => Math.max(0, Math.min(stops.length - 1, stop));
  const wanted = pointedAt ?? restingStop;
  const shown = wanted === undefined || stops.length === 0 ? undefined : within(wanted);

  function onKeyDown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    pointAt(within((shown ?? -1) + step));
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const corner = frame.current?.getBoundingClientRect();
    if (corner) pointAt(stopAt(clientX - corner.left, clientY - corner.top));
  }

  function save(): void {
    const name =
      title
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join('-') ?? 'plot';
    send({ type: 'save', fileName: `${name}.svg`, content: standaloneSvg(title, description, draw) });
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
        onPointerLeave={() => pointAt(undefined)}
        onBlur={() => pointAt(undefined)}
      >
        <svg height={height} font-size={FONT_SIZE} aria-hidden="true">
          {marks}
          {shown !== undefined && highlight(shown)}
        </svg>
        {stops.length <= MOST_STOPS_LISTED &&
          stops.map((stop, index) => <span key={index} role="img" class="unseen" aria-label={stop} />)}
      </div>
      <p class="readout" aria-live="polite">
        {shown === undefined ? '' : stops[shown]}
      </p>
    </section>
  );
}

/** With more stops than this, the arrow keys are easier for a screen reader user than a list. */
const MOST_STOPS_LISTED = 60;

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
