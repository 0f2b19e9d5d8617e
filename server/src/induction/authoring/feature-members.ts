import { InputError } from '../../base/input-error';
import type { Component, Parameter } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import type { Feature, FeatureContext } from '../features/feature';
import { featureType } from '../features/feature-type';
import type * as api from './api';
import type { UsableFeature } from './authored';
import type { AuthoredFeature } from './feature';
import { prepareForUserCode } from './prepare-for-user-code';

/** The key of the `FeatureContext` among a run's services. It has no held-out words, and cannot be injected. */
export const FEATURE_CONTEXT = 'feature context';

const LISTED_COLUMNS = 5;

/**
 * Replaces each feature in `given` by the `Scoring` or `AnyFeature` that its parameter asks for. Returns all the features
 * among the members.
 */
export async function adaptFeatureMembers(
  { parameters }: Component,
  given: Map<string, unknown>,
  context: Context,
): Promise<UsableFeature[]> {
  const features: UsableFeature[] = [];
  for (const parameter of parameters) {
    const value = given.get(parameter.name) as Feature | Feature[] | undefined;
    if (!value || parameter.member?.type?.replace('[]', '') !== featureType.name) continue;
    const adapted = [];
    for (const feature of [value].flat()) {
      const usable = isAuthored(feature) ? feature : await prepareForUserCode(feature, dataOf(context, parameter));
      features.push(usable);
      adapted.push(memberValueOf(usable, parameter));
    }
    given.set(parameter.name, Array.isArray(value) ? adapted : adapted[0]);
  }
  return features;
}

function isAuthored(feature: Feature): feature is AuthoredFeature {
  return 'proposersFor' in feature;
}

function dataOf(context: Context, { name, location }: Parameter): FeatureContext {
  const data = context.service(FEATURE_CONTEXT) as FeatureContext | undefined;
  if (data) return data;
  const message = `"${name}" is a built-in feature, which is available only after a run has read corpora or Babel's lists.`;
  throw InputError.at(location, 'unavailable-dependency', message);
}

function memberValueOf(feature: UsableFeature, parameter: Parameter): api.AnyFeature | api.Scoring {
  const { name, location, typeName } = parameter;
  const { columns } = feature;
  if (typeName === 'AnyFeature') return { columns: [...columns] };
  if (columns.length === 1) return typeName === 'Scoring' ? columns[0].scoreBatch : feature;
  const names = columns.slice(0, LISTED_COLUMNS).map((column) => column.name);
  const list = columns.length > 0 ? ` (${names.join(', ')}${columns.length > names.length ? ', …' : ''})` : '';
  const message = `"${name}" was given a feature with ${columns.length} columns${list}, so it must have the type AnyFeature.`;
  throw InputError.at(location, 'wrong-type', message);
}
