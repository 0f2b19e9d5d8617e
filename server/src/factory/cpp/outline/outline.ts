import type { Tree } from '../text/token-trees';
import type { Token } from '../text/tokenize';
import type { TypeName } from './type-name';

/** The declarations in one file. */
export interface Outline {
  /** Keyed by qualified name. Anonymous and inline namespaces are not part of a name. */
  entities: Map<string, Entity[]>;
  /** Methods defined outside their class, keyed by unqualified name. */
  definitions: Map<string, Definition[]>;
  usedNamespaces: (readonly string[])[];
  /** Uses of `IMPLEMENT_FACTORY` and `REGISTER_NAMED`. */
  macroUses: MacroUse[];
}

export type Entity = Class | Alias | Variable | Method;

export interface Declared {
  name: Token;
  /** The enclosing namespaces and classes, outermost first. */
  scope: readonly string[];
  comment: string | undefined;
}

export interface Class extends Declared {
  kind: 'class';
  templateParameters: readonly string[];
  bases: readonly (TypeName | undefined)[];
}

/** A typedef, a namespace alias, or any `using` except `using namespace`. */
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

/** A method, a constructor or a free function. */
export interface Method extends Declared {
  kind: 'method';
  parameters: readonly (readonly Tree[])[];
  /** A constructor's initialiser list: `size_(1), name_("")`. */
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
