import type { OtherRun } from '../../../server/src/protocol/run-list';
import { formatPercent } from '../widgets/numbers';

/**
 * Returns the newest readable run before `finished`, or else the newest readable run. One in another output folder is
 * taken only if there is no other. `others` is newest first.
 */
export function defaultRun(others: OtherRun[], finished: string | null): OtherRun | undefined {
  const readable = others.filter(({ damage }) => damage === undefined);
  const nearby = readable.filter(({ elsewhere }) => elsewhere === undefined);
  const choices = nearby.length > 0 ? nearby : readable;
  return choices.find((run) => finished !== null && run.finished < finished) ?? choices.at(0);
}

export function describeRun({ label, place, elsewhere, finished, scores, noAccuracy, damage }: OtherRun): string {
  const time = new Date(finished).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'medium' });
  const accuracy = scores ? `top-1 ${formatPercent(scores.top1)}` : noAccuracy && 'accuracy not measured';
  const outcome = damage === undefined ? accuracy : 'damaged';
  return [label, time, elsewhere === undefined ? place : `${elsewhere}/${place}`, outcome].filter(Boolean).join(' · ');
}
