import type { RunEntry } from '../../../server/src/protocol/run-list';

export type StoredNode = GroupNode | RunNode;

export interface GroupNode {
  readonly kind: 'group';
  readonly id: string;
  readonly groupKind: RunEntry['kind'] | 'output folder';
  /** For an output folder, its path. */
  readonly name: string;
  readonly children: readonly StoredNode[];
}

export interface RunNode {
  readonly kind: 'run';
  readonly run: RunEntry;
  /** The most recent earlier run in the same group that has scores. */
  readonly previous?: RunEntry;
}

/**
 * Groups runs by output folder (if there are several), then into languages, experiments and n-best runs. `runs` must be
 * sorted newest first.
 */
export function arrangeRuns(runs: readonly RunEntry[]): GroupNode[] {
  const folders = groupBy(runs, ({ outputFolder }) => outputFolder);
  if (folders.length === 1) return buildGroups(...folders[0]);
  return folders.map(([name, members]) => ({
    kind: 'group',
    id: name,
    groupKind: 'output folder',
    name,
    children: buildGroups(name, members),
  }));
}

export function runsBelow(node: StoredNode): RunNode[] {
  return node.kind === 'run' ? [node] : node.children.flatMap(runsBelow);
}

function buildGroups(outputFolder: string, runs: RunEntry[]): GroupNode[] {
  const ofKind = (kind: RunEntry['kind']): RunEntry[] => runs.filter((run) => run.kind === kind);
  const group = (groupKind: RunEntry['kind'], name: string, members: RunEntry[]): GroupNode => ({
    kind: 'group',
    id: JSON.stringify([outputFolder, groupKind, name]),
    groupKind,
    name,
    children: members.map((run, i) => ({
      kind: 'run',
      run,
      previous: members.slice(i + 1).find(({ scores }) => scores),
    })),
  });
  return [
    ...groupBy(ofKind('language'), ({ place }) => place).map(([place, members]) => group('language', place, members)),
    group('experiment', 'Experiments', ofKind('experiment')),
    group('reranking', 'N-best runs', ofKind('reranking')),
  ].filter(({ children }) => children.length > 0);
}

/** Returns the groups sorted by key. */
function groupBy(runs: readonly RunEntry[], keyOf: (run: RunEntry) => string): [string, RunEntry[]][] {
  const keys = [...new Set(runs.map(keyOf))].sort((left, right) => left.localeCompare(right));
  return keys.map((key) => [key, runs.filter((run) => keyOf(run) === key)]);
}
