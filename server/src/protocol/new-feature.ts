import type { TextEdit } from 'vscode-languageserver-types';
import type { Place, Problem } from '../base/problem';

export interface NewFeatureParams {
  /** The path of a config or a spec. */
  file: string;
  name: string;
}

export interface NewFeature {
  /** The start of the body of `score`, in the new feature's file. */
  cursor: Required<Place>;
  /** Edits to existing files, for the client to apply. */
  changes: { file: string; edits: TextEdit[] }[];
  warnings: Problem[];
}
