import { distinctProblems, type Problem } from '../../base/problem';
import { estimatesOf } from '../../learning/evaluation/statistics';
import type { GridPoint, Sweep, SweepGrid, SweepSetting } from '../../protocol/experiments';
import type { Metric } from '../../protocol/statistics';
import type { HeldOut } from '../training/split';

/** The result of one setting for one language: the rank of each held-out word. */
export interface Trial extends Record<HeldOut, Float32Array> {
  readonly warnings: readonly Problem[];
}

/** Lists the settings to try: for each spec, its own model for comparison, and then each grid point. */
export function settingsOf({ l1, l2, nn, specs }: SweepGrid): SweepSetting[] {
  const axis = (values: number[]): number[] => (values.length > 0 ? [...new Set(values)] : [0]);
  const points = axis(nn).flatMap((nn) => axis(l1).flatMap((l1) => axis(l2).map((l2): GridPoint => ({ l1, l2, nn }))));
  const grids = [l1, l2, nn].flat().length > 0 ? [null, ...points] : [null];
  return (specs.length > 0 ? [...new Set(specs)] : [null]).flatMap((spec) => grids.map((grid) => ({ spec, grid })));
}

/** `trials` maps each language to its trials, in the order of `settings`. A tie goes to the earlier setting. */
export function chooseSettings(
  settings: SweepSetting[],
  trials: ReadonlyMap<string, readonly Trial[]>,
  metric: Metric,
): Sweep {
  const tested = [...trials].map(([language, own]) => ({
    language,
    own,
    test: own.map(({ test }) => estimatesOf(test)),
  }));
  const bestBy = (valueOf: (setting: number) => number): number =>
    [...settings.keys()].reduce((best, setting) => (valueOf(setting) > valueOf(best) ? setting : best));
  const overall = bestBy((setting) => tested.reduce((sum, { test }) => sum + test[setting][metric].value, 0));
  return {
    experiment: 'sweep',
    title: `Sweep of ${[...trials.keys()].join(', ')}`,
    metric,
    settings,
    overall,
    languages: tested.map(({ language, own, test }) => {
      const chosen = bestBy((setting) => test[setting][metric].value);
      const blind = { chosen: estimatesOf(own[chosen].blind), overall: estimatesOf(own[overall].blind) };
      return { language, test, chosen, blind };
    }),
    warnings: distinctProblems([...trials.values()].flat().flatMap(({ warnings }) => warnings)),
  };
}
