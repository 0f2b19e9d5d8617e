import type { AbstractDeclaration, ConcreteDeclaration, MemberDeclaration } from '../../../factory/declarations';
import type { Registry } from '../../../factory/registry';
import type { TypeToken } from '../../../factory/type-token';
import type { Scope, Value, Variable } from '../../../factory/value';
import type { FileAccess } from '../../file-access';
import type { Finding } from '../../language-service';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { Assignment, Spec } from '../syntax/tree';

/** The type of what has an error, or of what a member that accepts anything was given. It fits everywhere. */
export const unknownType = '?';

/** A variable that the application reads from a file, if the file sets it. */
export interface ExpectedVariable {
  name: string;
  type: TypeToken<unknown>;
  /** Markdown. */
  description: string;
}

/** All that gives a text its meaning. */
export interface Surroundings {
  registry: Registry;
  expectedVariables: readonly ExpectedVariable[];
  files: FileAccess;
  workingDirectory: string;
  /** `variables` keeps only the occurrences that checking needs, and so takes less memory and time. */
  recording: 'variables' | 'everything';
  /** Undefined unless it is a file of text. */
  open: (file: string) => SourceFile | undefined;
}

/** A file, evaluated with all that it imports. */
export interface Program {
  surroundings: Surroundings;
  /** The file itself comes first. A file that is imported twice is visited twice. */
  visits: Visit[];
  /** The variables as they are at the end. */
  scope: Scope;
  loneSpec: Value | undefined;
  usesBuiltInTypes: boolean;
}

export interface Visit {
  source: SourceFile;
  findings: Finding[];
  /** What each name and literal means, in no set order. */
  occurrences: Occurrence[];
}

export interface Binding extends Variable {
  source: SourceFile;
  /** Set where the variable is a member of a spec. */
  spec: Spec | undefined;
}

/** A place for a value. */
export interface Slot {
  /** Undefined where the value decides. */
  type: string | undefined;
  owner?: ConcreteDeclaration;
  member?: MemberDeclaration;
  /** What the application would like, which only guides completion. */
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

/** Whether it is a string that names a file. */
export function namesFile(occurrence: Occurrence): boolean {
  if (occurrence.role !== 'literal') return occurrence.role === 'import';
  const { slot, token } = occurrence;
  return token.text.startsWith('"') && (slot.member ?? slot.expected)?.isFile === true;
}
