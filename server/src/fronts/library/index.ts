// The package's whole API. Later releases must keep what is exported here: docs/command-line.md describes it.

export { train, type TrainOptions, type TrainResult } from './train';
export { lookup, openLexicon } from './lexicon';
export type { Lexicon, LookupOptions, Translation, WordTranslations } from './lexicon';
export { concordance, type ConcordanceOptions } from './concordance';
export type { ConcordanceLine, ConcordancePage } from '../../protocol/concordance';
export { check, construct, evaluate } from './interpreter';
export type { Constructed, Evaluation, InfactInput, InfactOptions, InfactValue, TypedValue } from './interpreter';
export type { InfactFileReader } from './interpreter';
export { abstractType, concreteType, listOf, member, primitive } from './own-types';
export type {
  AbstractType,
  ConcreteType,
  Creation,
  DefaultOf,
  Definition,
  Member,
  MemberOptions,
  Type,
} from './own-types';
export { InputError } from '../../base/input-error';
export type { Place, Problem, Severity } from '../../base/problem';
export type { Progress, Scores, SplitResult } from '../../protocol/run';
export type * from '../../induction/authoring/api';
