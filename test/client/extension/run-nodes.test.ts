import { expect, test } from 'vitest';
import { describeRun } from '../../../client/extension/runs/describe-run';
import { arrangeRuns, runsBelow, type StoredNode } from '../../../client/extension/runs/run-nodes';
import type { RunEntry } from '../../../server/src/protocol/run-list';

const now = Date.UTC(2024, 5, 1);

function run(minutesAgo: number, facts: Partial<RunEntry>): RunEntry {
  const finished = new Date(now - minutesAgo * 60_000).toISOString();
  const where = { runFolder: `/out/${minutesAgo}`, outputFolder: '/out', place: 'es' };
  return { ...where, kind: 'language', name: 'es', finished, isEarlier: false, ...facts };
}

const scoring = (top1: number) => ({ scores: { top1, top10: 0.9, top100: 1, mrr: top1 } });

function outline(node: StoredNode): unknown {
  if (node.kind === 'group') return [node.name, ...node.children.map(outline)];
  const { label, description, trend } = describeRun(node, now);
  return `${'↓·↑'[trend + 1]} ${label} | ${description}`;
}

test('each run shows its change from the previous scored run in its group', () => {
  const runs = [
    run(0, scoring(0.8001)),
    run(1, { kind: 'reranking', name: 'a.infact', losses: { devtestLoss: 0.25, baselineLoss: 0.5 } }),
    run(2, { place: 'de', ...scoring(0.1) }),
    run(3, { kind: 'experiment', name: 'Features of es' }),
    run(59, scoring(0.8)),
    run(60, { damage: 'Cut short.' }),
    run(1440, scoring(0.5)),
    run(3000, {}),
    run(50_000, scoring(0.625)),
  ];
  expect(arrangeRuns(runs).map(outline)).toEqual([
    ['de', '· Top-1 10.0% | 2 min. ago'],
    [
      'es',
      '↑ Top-1 80.0% | +0.01 · just now',
      '↑ Top-1 80.0% | +30.0 · 59 min. ago',
      '· Unreadable | 1 hr. ago',
      '↓ Top-1 50.0% | −12.5 · 1 day ago',
      '· No scores | 2 days ago',
      '· Top-1 62.5% | 1 mo. ago',
    ],
    ['Experiments', '· Features of es | 3 min. ago'],
    ['N-best runs', '· a.infact | loss 0.2500 · 1 min. ago'],
  ]);
});

test('the same language in two output folders forms two groups', () => {
  const groups = arrangeRuns([run(0, scoring(0.8)), run(1, { outputFolder: '/other', ...scoring(0.5) })]);
  expect(groups.map(({ name }) => name)).toEqual(['/other', '/out']);
  expect(groups.flatMap(runsBelow).map(({ previous }) => previous)).toEqual([undefined, undefined]);
  expect(new Set(groups.flatMap(({ children }) => children.map((child) => 'id' in child && child.id))).size).toBe(2);
});
