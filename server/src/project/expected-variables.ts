import { recipeVariables } from '../induction/training/recipe-variables';
import type { ExpectedVariable } from '../languages/infact/semantics/program';
import { runOptions } from '../nbest/run/run-options';

/** The variables that our commands read from InFact files. The editor completes their names and checks their types. */
export const expectedVariables: readonly ExpectedVariable[] = Object.entries<Omit<ExpectedVariable, 'name'>>({
  ...runOptions,
  ...recipeVariables,
}).map(([name, { type, description, mayBeOwn }]) => ({ name, type, description, mayBeOwn }));
