import type { RunEntry } from '../../../server/src/protocol/run-list';

/**
 * Returns the newest readable run of each `place`. That is an earlier run if the latest was deleted or is damaged.
 * `runs` must be sorted newest first.
 */
export function latestRuns(runs: readonly RunEntry[]): RunEntry[] {
  const placeOf = ({ outputFolder, place }: RunEntry): string => JSON.stringify([outputFolder, place]);
  const readable = runs.filter(({ damage }) => !damage);
  const newest = new Map(readable.toReversed().map((run) => [placeOf(run), run]));
  return readable.filter((run) => !run.isEarlier || newest.get(placeOf(run)) === run);
}
