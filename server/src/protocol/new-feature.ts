import type { TextEdit } from 'vscode-languageserver-types';
import type { Place, Problem } from '../base/problem';

export interface NewFeatureParams {
  /** A config, or a spec. */
  file: string;
  name: string;
}

export interface NewFeature {
  /** In the feature's file, at the start of the body of `score`. */
  cursor: Required<Place>;
  /** What is still to be changed in files that were there before. */
  changes: { file: string; edits: TextEdit[] }[];
  warnings: Problem[];
}
