import type { Place } from '../base/problem';
import type { NewFeature } from './new-feature';

/** A `@factory Feature`. Its place is that of its name. */
export interface DeclaredFeature extends Required<Place> {
  name: string;
  members: { name: string; required: boolean }[];
  /** Where its scoring method starts, if that is in the user's files. */
  scoring?: Required<Place>;
  /** The TypeScript files that may hold its code: its own, and the imported files that are no `*.factory.ts`. */
  files: string[];
}

export interface TestWord {
  word: string;
  translations: readonly string[];
}

export interface SpecAddition extends Pick<NewFeature, 'changes'> {
  spec: string;
  /** `created` means that the spec is a new file, which has the feature. */
  status: 'added' | 'created' | 'present';
}
