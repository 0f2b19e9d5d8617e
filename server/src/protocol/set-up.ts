import type { Problem } from '../base/problem';
import type { InputSummary } from './input-summary';

/** What a file or a folder can be used as, in the order in which they are shown. */
export const setUpRoles = {
  dictionary: { title: 'Dictionary', meaning: 'Words of the language, with their glosses' },
  text: { title: 'Text', meaning: 'Text in the language that has a translation, in the same file or in another' },
  translation: { title: 'Translation', meaning: 'The translation of the text, verse by verse or line by line' },
  comparableText: { title: 'Comparable text', meaning: 'Text in the language that has no translation' },
  comparableGlossText: {
    title: 'Comparable text in the gloss language',
    meaning: 'Text on the same topics as the comparable text, in the language of the glosses',
  },
  unused: { title: 'Not used', meaning: 'Leave it out' },
} as const;

export type SetUpRole = keyof typeof setUpRoles;
export type UsedRole = Exclude<SetUpRole, 'unused'>;

/** Files and folders are absolute paths. */
export interface SetUpRequest {
  paths: string[];
  /** The user's corrections, by path. The roles of the other paths are found from their content. */
  roles?: Record<string, SetUpRole>;
  /** Config keys that decide how files are read, such as `sheet`. */
  choices?: Record<string, string>;
  language?: string;
}

export interface SetUpInput {
  path: string;
  role: SetUpRole;
  /** What is read from it. A translation is summarised with its text. */
  summary?: InputSummary;
  /** Why it is not used, or why its role is in doubt. */
  remark?: string;
}

/** What a config would say, and whether it would train. */
export interface SetUpPlan {
  inputs: SetUpInput[];
  /** No config is written while one of these is an error. */
  problems: Problem[];
  /** The keys that name the inputs, with their absolute paths. */
  keys: Record<string, string>;
  /** The code that the files give for the language. */
  suggestedLanguage?: string;
  /** The folder that holds the paths, as a place for the config. */
  folder: string;
}

export interface WriteConfigParams extends Pick<SetUpPlan, 'keys' | 'folder'>, Pick<SetUpRequest, 'choices'> {
  language: string;
}

export function canTrain({ problems }: SetUpPlan): boolean {
  return problems.every(({ severity }) => severity !== 'error');
}
