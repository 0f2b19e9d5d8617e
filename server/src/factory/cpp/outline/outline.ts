import type { Tree } from '../text/token-trees';
import type { Token } from '../text/tokenize';
import type { TypeName } from './type-name';

/** What one file declares. */
export interface Outline {
  /** By qualified name. Anonymous and inline namespaces add nothing to a name. */
  entities: Map<string, Entity[]>;
  /** Methods defined outside their class, by their own name. */
  definitions: Map<string, Definition[]>;
  usedNamespaces: (readonly string[])[];
  /** Uses of `IMPLEMENT_FACTORY` and `REGISTER_NAMED`. */
  macroUses: MacroUse[];
}

export type Entity = Class | Alias | Variable | Method;

export interface Declared {
  name: Token;
  /** The namespaces and classes around it, outermost first. */
  scope: readonly string[];
  comment: string | undefined;
}

export interface Class extends Declared {
  kind: 'class';
  templateParameters: readonly string[];
  bases: readonly (TypeName | undefined)[];
}

/** A typedef, a namespace alias or any `using` but `using namespace`. */
export interface Alias extends Declared {
  kind: 'alias';
  templateParameters: readonly string[];
  target: TypeName | undefined;
}

export interface Variable extends Declared {
  kind: 'variable';
  type: TypeName | undefined;
  isConstant: boolean;
  initialiser: readonly Tree[] | undefined;
}

/** Also a constructor, or a function outside any class. */
export interface Method extends Declared {
  kind: 'method';
  parameters: readonly (readonly Tree[])[];
  /** A constructor's `size_(1), name_("")`. */
  memberInitialisers: readonly (readonly Tree[])[];
  body: Tree | undefined;
}

export interface Definition extends Method {
  owner: TypeName;
}

export interface MacroUse extends Declared {
  values: readonly (readonly Tree[])[];
}

export function qualifiedName(path: readonly string[]): string {
  return path.join('::');
}
