import { inspect } from 'node:util';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Component } from '../../factory/injection/component';
import { placeOfMethod, userCodeError } from '../../factory/injection/user-code';
import type * as api from './api';

export interface UserColumn {
  readonly scorer: api.Feature | api.BatchFeature;
  /** The feature's component under the column's full name, so that errors name the column. */
  readonly component: Component;
  /** Empty if there is none. */
  readonly meaning: string;
}

/** A feature that has `score` or `scoreBatch` may use the name `columns` for something else. */
export function isColumnFeature(instance: object): instance is api.ColumnFeature {
  return !('score' in instance || 'scoreBatch' in instance);
}

export function readColumns(feature: api.ColumnFeature, component: Component): UserColumn[] {
  const place = component.methods.get('columns') ?? component.location;
  const methods = new Map(['score', 'scoreBatch'].map((method) => [method, place]));
  const taken = new Set<string>();
  try {
    const { columns } = feature;
    if (typeof columns?.map !== 'function') throw badColumn(component, `must be a list, not ${inspect(columns)}.`);
    return columns.map((column) => {
      const fault = validateColumn(column, taken);
      if (fault !== undefined) throw badColumn(component, fault);
      taken.add(column.name);
      return {
        scorer: column,
        component: { ...component, name: `${component.name}-${column.name}`, methods },
        meaning: column.meaning.replace(/\s+/g, ' ').trim().replace(/\.$/, ''),
      };
    });
  } catch (error) {
    throw userCodeError(component, error, `${component.name} failed to list its columns`, 'columns');
  }
}

function validateColumn(
  column: Partial<api.ColumnHeading & api.Feature & api.BatchFeature> | undefined,
  taken: ReadonlySet<string>,
): string | undefined {
  const { name, meaning, score, scoreBatch } = column ?? {};
  // Model files separate a name from its weight by white space.
  if (typeof name !== 'string' || !/^[^\s\p{Cc}]+$/u.test(name))
    return `each need a name of one word, such as "plural", not ${inspect(name)}.`;
  if (taken.has(name)) return `need different names, and two are called ${quote(name)}.`;
  if (typeof meaning !== 'string') return `each need a meaning, and ${quote(name)} has none.`;
  const method = column && 'scoreBatch' in column ? scoreBatch : score;
  return typeof method === 'function' ? undefined : `each need score or scoreBatch, and ${quote(name)} has neither.`;
}

function badColumn(component: Component, fault: string): InputError {
  const message = `The columns of ${component.name} ${fault}`;
  return InputError.at(placeOfMethod(component, 'columns'), 'authored-error', message);
}
