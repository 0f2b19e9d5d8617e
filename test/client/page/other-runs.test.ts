import { expect, test } from 'vitest';
import { defaultRun, describeRun } from '../../../client/page/compare/other-runs';
import type { OtherRun, RunEntry } from '../../../server/src/protocol/run-list';

test('by default, a run is compared with the newest readable run before it, or else with the newest', () => {
  const others = [{ finished: '2025' }, { finished: '2023', damage: 'cut short' }, { finished: '2022' }] as RunEntry[];
  const choices = ['2026', '2024', '2021', null].map((finished) => defaultRun(others, finished)?.finished);
  expect(choices).toEqual(['2025', '2022', '2025', '2025']);
  expect(defaultRun([], '2024')).toBeUndefined();
});

test('a run in another folder shows where it is, and is the default only if there is no other', () => {
  const far = { finished: '2024', place: 'es', label: 'Tuned', elsewhere: 'project/tuned' } as OtherRun;
  const near = { finished: '2023' } as OtherRun;
  expect([defaultRun([far, near], '2025'), defaultRun([far], '2025')]).toEqual([near, far]);
  expect(describeRun(far)).toMatch(/^Tuned · .* · project\/tuned\/es$/);
});
