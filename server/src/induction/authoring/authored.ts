import { inspect } from 'node:util';
import { InputError } from '../../base/input-error';
import type { Component } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import { placeOfMethod } from '../../factory/injection/user-code';
import type { FeatureContext } from '../features/feature';
import type { ListSource } from '../similarity/ranked-lists';
import type { AnyFeature } from './api';

/** An object created by user code. */
export interface Authored<Instance> {
  instance: Instance;
  component: Component;
  context: Context;
  /** The spec that constructs the object, with variables replaced by their values. */
  spec: string;
  /** The type's comment. */
  description?: string;
  /** The features that the spec gives to its members. */
  memberFeatures?: readonly UsableFeature[];
}

/** A feature, built in or authored, in the form that user code can build on. */
export interface UsableFeature extends AnyFeature {
  proposersFor(context: FeatureContext): readonly ListSource[];
}

/** Scores are stored as 32-bit floats, in which 1e39 is infinite. */
export function isFiniteScore(score: unknown): score is number {
  return typeof score === 'number' && Number.isFinite(Math.fround(score));
}

/** `subject` describes the input that was scored. */
export function invalidScoreError(component: Component, method: string, score: unknown, subject: string): InputError {
  const found = score instanceof Promise ? 'a promise' : inspect(score);
  const advice = score instanceof Promise && method === 'score' ? ' For async scoring, implement scoreBatch.' : '';
  const message = `${component.name} returned ${found} for ${subject}. Expected a finite number within ±3e38.${advice}`;
  return InputError.at(placeOfMethod(component, method), 'non-finite-score', message);
}
