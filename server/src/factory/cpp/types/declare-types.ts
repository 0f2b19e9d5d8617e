import type { AbstractDeclaration, ConcreteDeclaration, Declaration, Documented } from '../../declarations';
import type { Class, MacroUse } from '../outline/outline';
import { Program } from '../outline/program';
import { parseTypeName } from '../outline/type-name';
import type { Sources } from '../sources/sources';
import { readableComment } from '../text/doc-comment';
import { implementFactory, registerNamed } from '../text/infact-macros';
import { locationOf } from '../text/tokenize';
import { declareMembers } from './declare-members';
import { Factories, type Factory } from './factories';
import { contextOf, NameResolver } from './name-resolver';

/** Returns the abstract types and then the concrete types, each sorted by file path. */
export function declareTypes(sources: Sources): Declaration[] {
  const names = new NameResolver(new Program(sources));
  const factories = new Factories(names);
  const uses = names.program.macroUses();
  for (const use of uses) {
    const base = use.name.text === implementFactory && use.values.length === 1 && parseTypeName(use.values[0]);
    if (base) factories.add(base, use);
  }
  // A registration also declares its base, whose IMPLEMENT_FACTORY may be in a library outside the workspace.
  const registrations = uses.flatMap((use) => {
    const base = isWellFormedRegistration(use) && parseTypeName(use.values[2]);
    return base ? [{ use, factory: factories.add(base, use) }] : [];
  });
  const declarations = [
    ...firstOfEach(factories.all().map(declareAbstract), ({ name }) => name),
    ...firstOfEach(registrations, ({ use, factory }) => `${factory.name} ${use.values[1][0].text}`).map(
      ({ use, factory }) => declareConcrete(use, factory, names, factories),
    ),
  ];
  // A substring keeps its whole parent string in memory. Clone so that the files' texts can be freed.
  return structuredClone(declarations);
}

function isWellFormedRegistration({ name, values }: MacroUse): boolean {
  return name.text === registerNamed && values.length === 3 && values[1].length === 1 && values[1][0].kind === 'word';
}

function declareAbstract({ name, base, use }: Factory): AbstractDeclaration {
  return { kind: 'abstract', origin: 'c++', name, ...documentation(base, use) };
}

function declareConcrete(
  use: MacroUse,
  factory: Factory,
  names: NameResolver,
  factories: Factories,
): ConcreteDeclaration {
  const found = names.classOf({ type: parseTypeName(use.values[0]), context: contextOf(use) });
  return {
    kind: 'concrete',
    origin: 'c++',
    name: use.values[1][0].text,
    abstractType: factory.name,
    ...documentation(found?.entity, use),
    ...(found ? declareMembers(found, names, factories) : { members: [], hasUnknownMembers: true }),
  };
}

function documentation(declared: Class | undefined, use: MacroUse): Omit<Documented, 'name'> {
  return { description: readableComment(declared?.comment), location: locationOf((declared ?? use).name) };
}

function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
