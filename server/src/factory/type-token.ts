import type { Place } from '../base/problem';
import type { Constraints } from './declarations';

declare const instance: unique symbol;

/** An InFact type, tied to the TypeScript type of its values. */
export interface TypeToken<Instance> extends Constraints {
  /** The InFact type name. */
  readonly name: string;
  /** Never set. This property exists only to hold the type parameter. */
  readonly [instance]?: Instance;
  /** Transforms or rejects each primitive value during construction. */
  readonly refine?: (value: boolean | number | string, at: ValueOrigin) => unknown;
}

export interface ValueOrigin {
  place: Place;
  resolvePath: (name: string) => string;
}

export const primitive: {
  bool: TypeToken<boolean>;
  int: TypeToken<number>;
  double: TypeToken<number>;
  string: TypeToken<string>;
  /** The path of an input file. The constructed value is the absolute path. */
  file: TypeToken<string>;
} = {
  bool: { name: 'bool' },
  int: { name: 'int' },
  double: { name: 'double' },
  string: { name: 'string' },
  file: { name: 'string', isFile: true },
};

export function listOf<Element>({ name, isFile }: TypeToken<Element>): TypeToken<Element[]> {
  return { name: `${name}[]`, isFile };
}
