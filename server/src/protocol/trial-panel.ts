// All messages between the page that shows a feature's trial and the extension.
import type { Problem } from '../base/problem';
import type { PageMessage } from './panel-messages';
import type { FeatureTrial, FeatureValues } from './trial';

export type TrialPageMessage =
  | Extract<PageMessage, { type: 'ready' | 'save' }>
  | { type: 'try' | 'cancel' | 'changeRun' | 'setMembers' | 'addToSpec' }
  /** Without a word, the extension asks for one. */
  | { type: 'debug'; word?: string }
  | { type: 'tryOnSave'; isOn: boolean }
  /** `index` is the position in the state's `errors`, or in the warnings of its `trial`. */
  | { type: 'openProblem'; list: 'errors' | 'warnings'; index: number };

export interface TrialHostMessage {
  type: 'trialState';
  state: TrialPanelState;
}

export interface TrialPanelState {
  /** The name of the type, or a whole spec. */
  feature: string;
  hasMembers: boolean;
  /** Describes the run that the feature is tried on. */
  run: string;
  tryOnSave: boolean;
  /** What is being done now. */
  activity?: string;
  /** Why the latest request gave no result. */
  errors: Problem[];
  /** The latest trial of this type that succeeded. */
  trial?: FeatureTrial;
  /** True if the code has been saved, or another trial asked for, since `trial`. */
  isOld: boolean;
  /** Set after debugging, until the next request. */
  values?: FeatureValues;
  /** What the user's code has printed or logged in the latest request. */
  output: string[];
}
