import { qualifiedName, type Class, type Method } from '../outline/outline';
import { lastName } from '../outline/type-name';
import { contextOf, bodyContextOf, type Found, type NameResolver } from './name-resolver';

/** A method, with its body if that is in the workspace. Its context is the body of its class. */
export interface Implementation extends Found<Method> {
  owner: Found<Class>;
}

/** Returns true for the wanted overload. */
export type OverloadFilter = (method: Method) => boolean;

/** Bases that are known to add no members, whether or not they are in the workspace. */
const emptyBases = ['FactoryConstructible', 'enable_shared_from_this', 'noncopyable'];
const MAX_BASE_CLASSES = 200;

/** Finds a method that a class declares or inherits. Returns `unknown` if an unresolved base class may have it. */
export function findMethod(
  start: Found<Class>,
  name: string,
  fits: OverloadFilter,
  names: NameResolver,
): Implementation | 'none' | 'unknown' {
  const { classes, isComplete } = findAncestry(start, names);
  for (const owner of classes) {
    const method = ownMethod(owner, name, fits, names);
    if (method) return method;
  }
  return isComplete ? 'none' : 'unknown';
}

export function ownMethod(
  owner: Found<Class>,
  name: string,
  fits: OverloadFilter,
  names: NameResolver,
): Implementation | undefined {
  const { program } = names;
  const context = bodyContextOf(owner);
  const versions = program.outline(context.file).entities.get(qualifiedName([...context.scope, name])) ?? [];
  const declared = versions.filter((each) => each.kind === 'method').find(fits);
  if (declared?.body) return { entity: declared, context, owner };
  // Search for a definition even if there is no declaration: an unknown macro may have declared the method.
  const definitions = program
    .definitionsOf(owner.entity.name.text, name)
    .filter(
      (each) => fits(each) && names.classOf({ type: each.owner, context: contextOf(each) })?.entity === owner.entity,
    );
  const definition = program.choose(definitions, context.file);
  if (!definition) return declared && { entity: declared, context, owner };
  const entity = { ...definition, comment: declared?.comment ?? definition.comment };
  return { entity, context: { ...context, file: definition.name.file }, owner };
}

/** Returns a class and its ancestors. Each class comes before its base classes. */
export function findAncestry(
  start: Found<Class>,
  names: NameResolver,
): { classes: Found<Class>[]; isComplete: boolean } {
  const classes: Found<Class>[] = [];
  let isComplete = true;
  let visits = 0;
  const visit = (found: Found<Class>): void => {
    for (const type of found.entity.bases.toReversed()) {
      const base = names.resolve({ type, context: found.context });
      if (base.type && (emptyBases.includes(lastName(base.type)) || base.type.path[0] === 'std')) continue;
      if (base.found && visits++ < MAX_BASE_CLASSES) visit(base.found);
      else isComplete = false;
    }
    if (!classes.some(({ entity }) => entity === found.entity)) classes.unshift(found);
  };
  visit(start);
  return { classes, isComplete };
}
