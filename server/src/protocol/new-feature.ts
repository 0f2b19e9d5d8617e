import type { TextEdit } from 'vscode-languageserver-types';
import type { Place, Problem } from '../base/problem';

/** What a new feature can start from. Each but `blank` is a feature of the sample, in the file of that name. */
export const featureTemplates = {
  blank: { title: 'Blank', summary: 'One score for each pair of words, to replace with your own idea' },
  'affix-table': { title: 'Affix table', summary: 'Affixes and what they become in English. Edit the table' },
  'sound-correspondence': {
    title: 'Sound correspondence',
    summary: 'How loans and cognates are respelled. Edit the table',
  },
  'gloss-counts': {
    title: 'Gloss counts',
    summary: 'The built-in GlossUse, written in TypeScript: two columns from the dictionary',
  },
};

export type FeatureTemplate = keyof typeof featureTemplates;

export interface NewFeatureParams {
  /** The path of a config or a spec. */
  file: string;
  name: string;
  /** `blank` if left out. */
  template?: FeatureTemplate;
}

export interface NewFeature {
  /** Where to start editing, in the new feature's file. */
  cursor: Required<Place>;
  /** Edits to existing files, for the client to apply. */
  changes: { file: string; edits: TextEdit[] }[];
  warnings: Problem[];
}
