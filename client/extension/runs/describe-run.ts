import type { Scores } from '../../../server/src/protocol/run';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { formatSignedChange } from '../../../server/src/protocol/signed-change';
import type { RunNode } from './run-nodes';

/** All strings are plain text, not Markdown. */
export interface RunDescription {
  label: string;
  description: string;
  /** The lines of a tooltip. */
  details: string[];
  /** The sign (-1, 0 or 1) of the change in top-1 since the previous run. */
  trend: number;
}

const metrics: Record<keyof Scores, { name: string; scale: number; digits: number; unit: string }> = {
  top1: { name: 'Top-1', scale: 100, digits: 1, unit: '%' },
  top10: { name: 'Top-10', scale: 100, digits: 1, unit: '%' },
  top100: { name: 'Top-100', scale: 100, digits: 1, unit: '%' },
  mrr: { name: 'MRR', scale: 1, digits: 3, unit: '' },
};

/** A run's name comes first, and its result then moves to the description. */
export function describeRun(node: RunNode, now: number): RunDescription {
  const result = describeResult(node, now);
  const { label } = node.run;
  return label === undefined ? result : { ...result, label, description: `${result.label} · ${result.description}` };
}

export function describeResult({ run, previous }: RunNode, now: number): RunDescription {
  const when = formatTimeAgo(run.finished, now);
  const defaults = { label: run.name, description: when, details: [formatRunName(run)], trend: 0 };
  const { damage, losses, scores, noAccuracy } = run;
  if (damage) {
    const label = run.kind === 'language' ? 'Unreadable' : run.name;
    return { ...defaults, label, details: [...defaults.details, damage] };
  }
  if (losses) {
    const [loss, baseline] = [losses.devtestLoss.toFixed(4), losses.baselineLoss.toFixed(4)];
    const details = [...defaults.details, `Devtest loss ${loss}, from ${baseline} before reranking`];
    return { ...defaults, description: `loss ${loss} · ${when}`, details };
  }
  if (noAccuracy) return { ...defaults, label: 'Accuracy not measured', details: [...defaults.details, noAccuracy] };
  if (!scores) return run.kind === 'language' ? { ...defaults, label: 'No scores' } : defaults;

  const before = previous?.scores;
  const lines = (Object.keys(metrics) as (keyof Scores)[]).map((metric) =>
    before ? `${formatMetric(metric, scores)} (${formatChange(metric, scores, before)})` : formatMetric(metric, scores),
  );
  const change = before && formatChange('top1', scores, before);
  return {
    label: formatMetric('top1', scores),
    description: change ? `${change} · ${when}` : when,
    details: [
      ...defaults.details,
      `On the test words${before ? ', with the change from the run before' : ''}:`,
      ...lines,
    ],
    trend: Number(change?.[0] === '+') - Number(change?.[0] === '−'),
  };
}

/** Returns a name that distinguishes the run from the others in its output folder. */
export function formatRunName({ kind, place, name, label, finished, isOriginal }: RunEntry): string {
  const time = new Date(finished).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
  return [kind === 'language' ? place : name, label, isOriginal && 'by the original script', time]
    .filter(Boolean)
    .join(', ');
}

function formatMetric(metric: keyof Scores, scores: Scores): string {
  const { name, scale, digits, unit } = metrics[metric];
  return `${name} ${(scores[metric] * scale).toFixed(digits)}${unit}`;
}

function formatChange(metric: keyof Scores, scores: Scores, before: Scores): string {
  const change = (scores[metric] - before[metric]) * metrics[metric].scale;
  return formatSignedChange(change, metrics[metric].digits, '−').replace(/^(?=\d)/, '±');
}

const relativeTime = new Intl.RelativeTimeFormat('en', { style: 'short' });
const minutesIn = { year: 525_600, month: 43_200, day: 1440, hour: 60, minute: 1 };

function formatTimeAgo(time: string, now: number): string {
  const minutes = (now - Date.parse(time)) / 60_000;
  const unit = (Object.keys(minutesIn) as (keyof typeof minutesIn)[]).find((each) => minutes >= minutesIn[each]);
  return unit ? relativeTime.format(-Math.floor(minutes / minutesIn[unit]), unit) : 'just now';
}
