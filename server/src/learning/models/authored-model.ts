import * as v from 'valibot';
import type { SavedAuthoredModel, SavedModel } from './model';

/** Only the user's code can restore this model, so it is not among the built-in models. */
export const authoredModelShape = v.object({
  spec: v.string(),
  names: v.array(v.string()),
  means: v.array(v.number()),
  scoreOfMeans: v.number(),
  state: v.unknown(),
});

export function isAuthoredModel(saved: SavedModel | null | undefined): saved is SavedAuthoredModel {
  return saved?.type === 'Authored';
}

/** A user's model that saves no state has its spec in place of a type. Returns the name of its type. */
export function statelessTypeOf({ type }: SavedModel): string | undefined {
  return /^([^\s()]+)\(/.exec(type)?.[1];
}
