import type { Place } from '../base/problem';
import type { Constraints } from './declarations';

declare const instance: unique symbol;

/** An InFact type, tied to the TypeScript type of its values. */
export interface TypeToken<Instance> extends Constraints {
  /** As InFact spells it. */
  readonly name: string;
  /** Never set: it only carries the type. */
  readonly [instance]?: Instance;
  /** Changes or refuses each primitive value as it is constructed. */
  readonly refine?: (value: boolean | number | string, at: WrittenAt) => unknown;
}

export interface WrittenAt {
  place: Place;
  resolvePath: (name: string) => string;
}

export const primitive: {
  bool: TypeToken<boolean>;
  int: TypeToken<number>;
  double: TypeToken<number>;
  string: TypeToken<string>;
  /** A string that names a file to read. Its value is the absolute path. */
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
