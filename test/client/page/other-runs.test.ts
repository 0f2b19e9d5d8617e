import { expect, test } from 'vitest';
import { defaultRun } from '../../../client/page/compare/other-runs';
import type { RunEntry } from '../../../server/src/protocol/run-list';

test('by default, a run is compared with the newest readable run before it, or else with the newest', () => {
  const others = [{ finished: '2025' }, { finished: '2023', damage: 'cut short' }, { finished: '2022' }] as RunEntry[];
  const choices = ['2026', '2024', '2021', null].map((finished) => defaultRun(others, finished)?.finished);
  expect(choices).toEqual(['2025', '2022', '2025', '2025']);
  expect(defaultRun([], '2024')).toBeUndefined();
});
