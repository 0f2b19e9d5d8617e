import { recipeVariables } from '../core/experiment/recipe-variables';
import type { ExpectedVariable } from '../languages/infact/semantics/program';

/** The variables that our commands read from InFact files. They complete in the editor, and their types are checked. */
export const expectedVariables: readonly ExpectedVariable[] = Object.entries(recipeVariables).map(([name, rest]) => ({
  name,
  ...rest,
}));
