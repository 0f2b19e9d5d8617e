import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { EpochResult, RerankingResult } from '../../../server/src/messages/reranking';
import { count, loss } from '../numbers';

const HEIGHT = 150;
const margin = { top: 10, right: 10, bottom: 20, left: 46 };

const series = [
  { key: 'oracleLoss', name: 'Oracle', tone: 'correct' },
  { key: 'baselineLoss', name: 'Baseline', tone: 'baseline' },
] as const;

export function LossChart({ epochs, bestEpoch }: Pick<RerankingResult, 'epochs' | 'bestEpoch'>): JSX.Element {
  const chart = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(600);
  const [pointedAt, pointAt] = useState<number>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (chart.current) observer.observe(chart.current);
    return () => observer.disconnect();
  }, []);

  const losses = epochs.flatMap(({ devtestLoss, baselineLoss, oracleLoss }) => [devtestLoss, baselineLoss, oracleLoss]);
  const [left, right, last] = [margin.left, width - margin.right, epochs.length - 1];
  const x = scaleLinear([-0.5, last + 0.5], [left, right]);
  const y = scaleLinear([Math.min(...losses), Math.max(...losses)], [HEIGHT - margin.bottom, margin.top]).nice(4);
  const within = (epoch: number): number => Math.max(0, Math.min(last, Math.round(epoch)));
  const shown = within(pointedAt ?? bestEpoch);

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step !== undefined) pointAt(within(shown + step));
  }

  return (
    <section class="card chart" aria-label="Loss by epoch">
      <header>
        <h2>Loss by epoch</h2>
        <span class="legend muted">
          <span class="key model" /> Model
          {series.toReversed().map(({ name, tone }) => [<span class={`dash ${tone}`} />, ` ${name}`])}
        </span>
        <span class="readout muted" aria-live="polite">
          {describe(epochs[shown], shown)}
        </span>
      </header>
      <svg
        ref={chart}
        height={HEIGHT}
        role="group"
        aria-label="Chart. The arrow keys move between epochs."
        tabindex={0}
        onKeyDown={onKeyDown}
        onPointerMove={({ offsetX }) => pointAt(x.invert(offsetX))}
        onPointerLeave={() => pointAt(undefined)}
      >
        <g class="axes" aria-hidden="true">
          {y.ticks(4).map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <line x1={left} x2={right} />
              <text x={left - 6} dy="0.32em" text-anchor="end">
                {y.tickFormat(4)(tick)}
              </text>
            </g>
          ))}
          {x
            .ticks(Math.min(epochs.length, width / 50))
            .filter(Number.isInteger)
            .map((tick) => (
              <text key={tick} x={x(tick)} y={HEIGHT - 4} text-anchor="middle">
                {tick}
              </text>
            ))}
          <line x1={x(shown)} x2={x(shown)} y1={margin.top} y2={HEIGHT - margin.bottom} />
        </g>
        {series.map(({ key, tone }) => (
          <line
            key={key}
            class={`level ${tone}`}
            x1={left}
            x2={right}
            y1={y(epochs[shown][key])}
            y2={y(epochs[shown][key])}
          />
        ))}
        <polyline
          class="model"
          points={epochs.map(({ devtestLoss }, epoch) => `${x(epoch)},${y(devtestLoss)}`).join(' ')}
        />
        {epochs.map((result, epoch) => (
          <circle
            key={epoch}
            class={epoch === bestEpoch ? 'model kept' : 'model'}
            role="img"
            aria-label={describe(result, epoch)}
            cx={x(epoch)}
            cy={y(result.devtestLoss)}
            r={epoch === bestEpoch ? 4.5 : 2.5}
          />
        ))}
      </svg>
    </section>
  );
}

function describe({ devtestLoss, trainingErrors }: EpochResult, epoch: number): string {
  const errors = trainingErrors === null ? '' : `, training errors ${count(trainingErrors)}`;
  return `Epoch ${epoch}: loss ${loss(devtestLoss)}${errors}`;
}
