import { formatPrimitive } from '../../format-primitive';
import { elementTypeOf, isListType, isPrimitiveType } from '../../type-names';
import type { Class, Method, Variable } from '../outline/outline';
import type { Tree } from '../text/token-trees';
import { constantsIn, evaluate, unwrapScalar, type Literal } from './literals';
import { findAncestry, ownMethod, type Implementation } from './methods';
import type { Context, Found, NameResolver } from './name-resolver';
import { findField } from './pointers';
import { stepsOf } from './steps';

interface Assigned {
  value: readonly Tree[];
  context: Context;
}

export type Assignments = ReadonlyMap<Variable, Assigned>;

/** Finds the last value assigned to each field by the default constructors and then the registering methods. */
export function findAssignments(
  self: Found<Class>,
  registering: readonly Implementation[],
  names: NameResolver,
): Assignments {
  const constructors = findAncestry(self, names).classes.flatMap(
    (owner) => ownMethod(owner, owner.entity.name.text, takesNoArguments, names) ?? [],
  );
  const assignments = new Map<Variable, Assigned>();
  for (const { entity, owner, context } of [...constructors.toReversed(), ...registering.toReversed()]) {
    const assign = (name: string, value: readonly Tree[]): void => {
      const field = findField([name], owner, names);
      if (field) assignments.set(field.entity, { value, context });
    };
    for (const [name, ...value] of entity.memberInitialisers) {
      // A base class with arguments does not run its default constructor, so the values found so far are unknown.
      if (
        name &&
        value.at(-1)?.children?.length &&
        names.classOf({ type: { path: [name.text], templateArguments: [] }, context })
      ) {
        for (const field of assignments.keys()) assignments.set(field, { value: [], context });
      } else if (name) assign(name.text, value);
    }
    for (const { trees, isConditional } of stepsOf(entity.body)) {
      if (trees[1]?.text === '=') assign(trees[0].text, isConditional ? [] : trees.slice(2));
    }
  }
  return assignments;
}

/** Returns a field's default in InFact syntax, or undefined if it is not a literal of the member's type. */
export function formatDefault(
  field: Found<Variable>,
  type: string,
  assignments: Assignments,
  names: NameResolver,
): string | undefined {
  const { value, context } = assignments.get(field.entity) ?? {
    value: field.entity.initialiser ?? [],
    context: field.context,
  };
  const literal = evaluate(value, constantsIn(context, names));
  if (!isListType(type)) return formatScalar(unwrapScalar(literal), type);
  if (!Array.isArray(literal)) return undefined;
  const elements = literal.map((element) => formatScalar(element, elementTypeOf(type)));
  return elements.includes(undefined) ? undefined : `{${elements.join(', ')}}`;
}

function formatScalar(value: Literal | undefined, type: string): string | undefined {
  if (!isPrimitiveType(type)) return value === null ? 'nullptr' : undefined;
  if (typeof value === 'string') return type === 'string' ? formatPrimitive(value, type) : undefined;
  if (type === 'string' || (typeof value !== 'number' && typeof value !== 'boolean')) return undefined;
  if (type === 'bool') return formatPrimitive(Boolean(value), type);
  return formatPrimitive(type === 'int' ? Math.trunc(Number(value)) : Number(value), type);
}

function takesNoArguments({ parameters }: Method): boolean {
  return parameters.every((trees) => trees.at(-1)?.text === 'void' || trees.some(({ text }) => text === '='));
}
