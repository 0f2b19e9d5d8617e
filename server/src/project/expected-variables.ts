import { recipeVariables } from '../core/experiment/recipe-variables';
import { runOptions } from '../core/nbest/run/run-options';
import type { ExpectedVariable } from '../languages/infact/semantics/program';

/** The variables that our commands read from InFact files. They complete in the editor, and their types are checked. */
export const expectedVariables: readonly ExpectedVariable[] = Object.entries({ ...runOptions, ...recipeVariables }).map(
  ([name, { type, description }]) => ({ name, type, description }),
);
