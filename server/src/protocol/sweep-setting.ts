import type { SweepSetting } from './experiments';

/** The same words on the command line, in a task's name and in the panel. */
export function describeSetting({ spec, grid }: SweepSetting): string {
  const model = grid ? `${grid.nn > 0 ? `${grid.nn} units` : 'linear'}, l1 ${grid.l1}, l2 ${grid.l2}` : 'own model';
  return spec === null ? model : `${spec.split(/[\\/]/).at(-1)}: ${model}`;
}
