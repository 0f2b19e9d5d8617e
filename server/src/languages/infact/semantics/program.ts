import type { AbstractDeclaration, ConcreteDeclaration, MemberDeclaration } from '../../../factory/declarations';
import type { Registry } from '../../../factory/registry';
import type { TypeToken } from '../../../factory/type-token';
import type { Scope, Value, Variable } from '../../../factory/value';
import type { FileAccess } from '../../file-access';
import type { Finding } from '../../language-service';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { Assignment, Spec } from '../syntax/tree';

/** The type of a value with an error, and of a member that accepts any value. It matches every type. */
export const unknownType = '?';

/** A variable that the application reads from a file, if the file sets it. */
export interface ExpectedVariable {
  name: string;
  type: TypeToken<unknown>;
  /** Markdown. */
  description: string;
  /** Set if older programs may use the name for themselves. With another type, a variable that is used is theirs. */
  mayBeOwn?: true;
}

/** Everything that evaluation needs apart from the source text. */
export interface EvaluationContext {
  registry: Registry;
  expectedVariables: readonly ExpectedVariable[];
  files: FileAccess;
  /** Where imports are looked for, if not in `files`. */
  importFiles?: FileAccess;
  workingDirectory: string;
  /** `variables` records only the occurrences that checking needs, which saves memory and time. */
  recording: 'variables' | 'everything';
  /** Returns undefined unless `file` is a text file. */
  open: (file: string) => SourceFile | undefined;
}

/** The result of evaluating a file with all its imports. */
export interface Program {
  context: EvaluationContext;
  /** The root file is first. A file that is imported twice is visited twice. */
  visits: Visit[];
  /** The variables at the end of evaluation. */
  scope: Scope;
  loneSpec: Value | undefined;
  usesBuiltInTypes: boolean;
  /** The paths that were given to the `existingPath` pipe. */
  namedFiles: ReadonlySet<string>;
}

export interface Visit {
  source: SourceFile;
  findings: Finding[];
  /** What each name and literal resolves to, in no particular order. */
  occurrences: Occurrence[];
}

export interface Binding extends Variable {
  source: SourceFile;
  /** Set if the variable is a member of a spec. */
  spec: Spec | undefined;
}

/** A position that takes a value: a variable, a member or a list element. */
export interface Slot {
  /** Undefined if the type is inferred from the value. */
  type: string | undefined;
  owner?: ConcreteDeclaration;
  member?: MemberDeclaration;
  /** The type that the application expects. Guides editor features, and is not enforced here. */
  expected?: TypeToken<unknown>;
  isElement?: true;
}

export type Occurrence =
  | { role: 'import'; token: Token; target: string | undefined }
  | { role: 'specifier'; token: Token; scope: Scope; declaration?: AbstractDeclaration | ConcreteDeclaration }
  | { role: 'definition'; token: Token; scope: Scope; binding: Binding; statement: Assignment }
  | { role: 'member'; token: Token; spec: Spec; slot: Slot; binding: Binding }
  | { role: 'constructor'; token: Token; scope: Scope; slot: Slot; spec: Spec; declaration?: ConcreteDeclaration }
  | { role: 'reference'; token: Token; scope: Scope; slot: Slot; binding?: Binding }
  | { role: 'literal'; token: Token; scope: Scope; slot: Slot };

export type OccurrenceOf<Role extends Occurrence['role']> = Extract<Occurrence, { role: Role }>;

/** True if the occurrence is a string that contains a file path. */
export function isFilePath(occurrence: Occurrence): boolean {
  if (occurrence.role !== 'literal') return occurrence.role === 'import';
  const { slot, token } = occurrence;
  return token.text.startsWith('"') && (slot.member ?? slot.expected)?.isFile === true;
}
