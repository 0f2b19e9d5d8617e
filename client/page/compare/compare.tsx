import type { JSX } from 'preact';
import type { BrowserProps } from '../connection/use-panel-state';
import { useQuery } from '../connection/use-query';
import { ComparedRuns } from './compared-runs';
import { defaultRun, describeRun } from './other-runs';
import './compare.css';

export function Compare(props: BrowserProps): JSX.Element {
  const { revision, selection, select } = props;
  const others = useQuery('rerank/otherRuns', { everywhere: true }, revision);
  const finished = useQuery('rerank/finished', {}, revision);
  if (others.stale || finished.stale) return <p class="muted">Looking for other runs…</p>;

  const runs = others.result ?? [];
  const before = selection.compareWith ?? defaultRun(runs, finished.result ?? null)?.runFolder;
  if (before === undefined) return others.error === undefined ? <NoOtherRun /> : <p role="alert">{others.error}</p>;

  const nearbyFirst = runs.toSorted((left, right) => (left.elsewhere ?? '').localeCompare(right.elsewhere ?? ''));
  const names = new Map(nearbyFirst.map((run) => [run.runFolder, describeRun(run)]));
  if (!names.has(before)) names.set(before, before);
  return (
    <ComparedRuns {...props} before={before}>
      <label class="picker">
        Compare with
        <select value={before} onChange={({ currentTarget }) => select({ compareWith: currentTarget.value })}>
          {[...names].map(([folder, name]) => (
            <option key={folder} value={folder}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </ComparedRuns>
  );
}

function NoOtherRun(): JSX.Element {
  return (
    <div class="notice">
      <h2>There is no other run to compare with yet</h2>
      <p class="muted">
        Change a setting, the spec or the dictionary, and train again. This tab then shows whether the change helped.
      </p>
    </div>
  );
}
