import type { Problem } from '../base/problem';

/** Declarations are plain data: checking, completion, hover, construction and the manual all read them. */
export type Declaration = AbstractDeclaration | ConcreteDeclaration;

export type Origin = 'built-in' | 'c++' | 'typescript';

/** What a variable or a member can be declared as: `Model`. */
export interface AbstractDeclaration extends Documented {
  kind: 'abstract';
  origin: Origin;
}

/** What a spec can construct: `PerceptronModel(...)`. */
export interface ConcreteDeclaration extends Documented {
  kind: 'concrete';
  origin: Origin;
  abstractType: string;
  members: readonly MemberDeclaration[];
  /** Set where the source could not be read in full, so that a member that is not listed may still exist. */
  hasUnknownMembers?: true;
  /** Errors in its source, or in that of what it depends on, which keep it from being constructed. */
  faults?: readonly Problem[];
}

export interface MemberDeclaration extends Documented, Constraints {
  /** As InFact spells it: `int`, `string[]`, `Candidate::Comparator`. Undefined accepts any value. */
  type: string | undefined;
  required: boolean;
  /** Read only by post-init, and not kept in the object. */
  temporary: boolean;
  /** As InFact spells it: `1.0`, `"logistic"`, `DefaultUpdater()`. */
  defaultText?: string;
  /** In the order in which they run. They take the place of bounds and of the check for a file. */
  pipes?: readonly PipeCall[];
}

export interface PipeCall {
  name: string;
  parameters: readonly (boolean | number | string)[];
}

/** What a value must satisfy beyond its type. For a list, they hold for each element. */
export interface Constraints {
  choices?: readonly string[];
  minimum?: number;
  maximum?: number;
  /** The string names a file to read: from the folder of the file that spells it, then from the working directory. */
  isFile?: true;
}

export interface Documented {
  name: string;
  /** Markdown for a built-in type; plain text if it comes from a user's source. */
  description?: string;
  location?: SourceLocation;
}

/** Where a declaration's name starts. The path is absolute; lines and UTF-16 columns count from 1. */
export interface SourceLocation {
  file: string;
  line: number;
  column: number;
}
