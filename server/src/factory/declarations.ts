import type { Problem } from '../base/problem';

/** Declarations are plain data: checking, completion, hover, construction and the manual all read them. */
export type Declaration = AbstractDeclaration | ConcreteDeclaration;

/** The abstract type of the user's providers. No TypeScript declaration can have this name. */
export const PROVIDER_TYPE_NAME = 'Injection::Provider';

export type Origin = 'built-in' | 'c++' | 'typescript';

/** A type that a variable or a member can be declared with, such as `Model`. */
export interface AbstractDeclaration extends Documented {
  kind: 'abstract';
  origin: Origin;
}

/** A type that a spec can construct, such as `PerceptronModel(...)`. */
export interface ConcreteDeclaration extends Documented {
  kind: 'concrete';
  origin: Origin;
  abstractType: string;
  members: readonly MemberDeclaration[];
  /** True if the source could not be read in full, so `members` may be incomplete. */
  hasUnknownMembers?: true;
  /** Errors in the source of the type or of its dependencies. They prevent construction. */
  faults?: readonly Problem[];
}

export interface MemberDeclaration extends Documented, Constraints {
  /** The InFact type name: `int`, `string[]`, `Candidate::Comparator`. If undefined, any value is accepted. */
  type: string | undefined;
  required: boolean;
  /** True if the member is only read by post-init, and is not stored in the object. */
  temporary: boolean;
  /** The default in InFact syntax: `1.0`, `"logistic"`, `DefaultUpdater()`. */
  defaultText?: string;
  /** Set if a member of a type that is written in TypeScript can be given a built-in type. */
  takesBuiltIn?: true;
  /** The pipes, in the order in which they run. They replace the bounds check and the file check. */
  pipes?: readonly PipeCall[];
}

export interface PipeCall {
  name: string;
  parameters: readonly (boolean | number | string)[];
}

/** Conditions on a value in addition to its type. For a list, they apply to each element. */
export interface Constraints {
  choices?: readonly string[];
  minimum?: number;
  maximum?: number;
  /**
   * The string is the path of an input file. A relative path is tried from the folder of the file that contains it,
   * then from the working directory.
   */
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
