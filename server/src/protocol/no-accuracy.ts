import type { RunSummary } from './run';

/** Says why the run held out no words, and so has no accuracy. Undefined for any other run. */
export function explainNoAccuracy({ warnings }: RunSummary): string | undefined {
  return warnings.find(({ code }) => code === 'no-accuracy')?.message;
}
