import type { SweepSetting } from './experiments';

/** Returns the label of a setting, shared by the command line, task names and the panel. */
export function describeSetting({ spec, grid }: SweepSetting): string {
  const model = grid ? `${grid.nn > 0 ? `${grid.nn} units` : 'linear'}, l1 ${grid.l1}, l2 ${grid.l2}` : 'own model';
  return spec === null ? model : `${spec.split(/[\\/]/).at(-1)}: ${model}`;
}
