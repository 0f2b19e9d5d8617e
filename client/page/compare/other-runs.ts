import type { RunEntry } from '../../../server/src/protocol/run-list';
import { formatPercent } from '../widgets/numbers';

/** Returns the newest readable run before `finished`, or else the newest readable run. `others` is newest first. */
export function defaultRun(others: RunEntry[], finished: string | null): RunEntry | undefined {
  const readable = others.filter(({ damage }) => damage === undefined);
  return readable.find((run) => finished !== null && run.finished < finished) ?? readable.at(0);
}

export function describeRun({ place, finished, scores, noAccuracy, damage }: RunEntry): string {
  const time = new Date(finished).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'medium' });
  const accuracy = scores ? `top-1 ${formatPercent(scores.top1)}` : noAccuracy && 'accuracy not measured';
  const outcome = damage === undefined ? accuracy : 'damaged';
  return [time, place, outcome].filter(Boolean).join(' · ');
}
