import { expect, test } from 'vitest';
import { latestRuns } from '../../../client/extension/run-search/latest-runs';
import type { RunEntry } from '../../../server/src/protocol/run-list';

test('an earlier run is used if the latest run is deleted or damaged', () => {
  const runs = [
    { name: 'kept', place: 'es' },
    { name: 'damaged', place: 'hu', damage: 'It is cut short.' },
    ...['es', 'hu', 'ru', 'ru'].map((place, i) => ({ name: `${place}${i}`, place, isEarlier: true })),
  ];
  expect(latestRuns(runs as RunEntry[]).map(({ name }) => name)).toEqual(['kept', 'hu1', 'ru2']);
});
