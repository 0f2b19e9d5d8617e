import type { ConcreteDeclaration, Declaration } from './declarations';

export interface ResolvedNames {
  /** In order of precedence. */
  declarations: Declaration[];
  /** For each built-in type that is used in place of a C++ type, that C++ type. */
  originals: Map<Declaration, ConcreteDeclaration>;
}

/**
 * Decides between built-in types and a user's types of the same names. ReFr's sources declare types that we implement,
 * and those stay built in. Another program's `Model` or `LinearModel` only shares the name, and hides ours.
 */
export function resolveSameNames(builtIn: readonly Declaration[], own: readonly Declaration[]): ResolvedNames {
  const originals = new Map<Declaration, ConcreteDeclaration>();
  const replacements = new Map<Declaration, Declaration>();
  const sharedAbstractTypes = new Set<string>();
  const builtInByKey = new Map(builtIn.map((each) => [keyOf(each), each]));
  for (const theirs of own) {
    const ours = builtInByKey.get(keyOf(theirs));
    if (theirs.kind !== 'concrete' || ours?.kind !== 'concrete' || !isImplementedBy(theirs, ours)) continue;
    const located = withLocationsOf(theirs, ours);
    replacements.set(theirs, located);
    originals.set(located, theirs);
    sharedAbstractTypes.add(ours.abstractType);
  }
  for (const theirs of own) {
    const ours = builtInByKey.get(keyOf(theirs));
    if (ours?.kind === 'abstract' && sharedAbstractTypes.has(ours.name))
      replacements.set(theirs, { ...ours, location: theirs.location });
  }
  // One name can have several concrete types, each for another abstract type. It cannot be both abstract and concrete.
  const kinds = new Map(own.map(({ name, kind }) => [name, kind]));
  const remaining = builtIn.filter(({ name, kind }) => (kinds.get(name) ?? kind) === kind);
  return { declarations: [...own.map((each) => replacements.get(each) ?? each), ...remaining], originals };
}

/** Whether a spec that gives these members is complete, and names only members of the type. */
export function acceptsMembers({ members, hasUnknownMembers }: ConcreteDeclaration, given: readonly string[]): boolean {
  return (
    members.every(({ name, required }) => !required || given.includes(name)) &&
    (hasUnknownMembers ?? given.every((each) => members.some(({ name }) => name === each)))
  );
}

function keyOf(declaration: Declaration): string {
  return declaration.kind === 'abstract' ? declaration.name : `${declaration.abstractType} ${declaration.name}`;
}

/** Either type may have optional members that the other lacks. */
function isImplementedBy(theirs: ConcreteDeclaration, ours: ConcreteDeclaration): boolean {
  return (
    theirs.origin === 'c++' &&
    theirs.members.every(({ name, type, required }) => {
      const member = ours.members.find((each) => each.name === name);
      return (!required || member?.required) && (member === undefined || type === undefined || type === member.type);
    })
  );
}

/** Go to Definition still opens the C++ source. */
function withLocationsOf(theirs: ConcreteDeclaration, ours: ConcreteDeclaration): ConcreteDeclaration {
  const members = ours.members.map((member) => ({
    ...member,
    location: theirs.members.find(({ name }) => name === member.name)?.location,
  }));
  return { ...ours, location: theirs.location, members };
}
