import type { RunEntry } from '../../../server/src/protocol/run-list';

/** Of `runs`, newest first, the newest readable one in each place: an earlier run, once the latest has been deleted. */
export function latestRuns(runs: readonly RunEntry[]): RunEntry[] {
  const placeOf = ({ outputFolder, place }: RunEntry): string => JSON.stringify([outputFolder, place]);
  const readable = runs.filter(({ damage }) => !damage);
  const newest = new Map(readable.toReversed().map((run) => [placeOf(run), run]));
  return readable.filter((run) => !run.isEarlier || newest.get(placeOf(run)) === run);
}
