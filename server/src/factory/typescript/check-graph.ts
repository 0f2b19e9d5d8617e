import { providersOf, reachableFrom, targetsOf, type Component, type Dependency } from '../injection/component';
import type { Providers } from './providers';
import type { Found, Reading } from './reading';
import { tagsOf } from './tags';
import type { AuthoredKind } from './vocabulary';

/** Reads `@replace stemmer with porter`. */
export function readReplacements(reading: Reading, owner: Found, providers: Providers): void {
  for (const { node, text } of tagsOf(owner.declaration, 'replace')) {
    const names = /^(\S+)\s+with\s+(\S+)$/.exec(text)?.slice(1);
    const [replaced, standIn] = names?.map((name) => providers.named(name, owner.home)) ?? [];
    const refuse = (message: string): void => reading.report('bad-tag', node, message, owner);
    if (!names) refuse('Expected two providers, as in @replace stemmer with porterStemmer.');
    else if (!replaced || !standIn) refuse(`There is no provider "${names[replaced ? 1 : 0]}".`);
    else if (!reading.checker.isTypeAssignableTo(standIn.product, replaced.product))
      refuse(`${names[1]} does not make a ${reading.checker.typeToString(replaced.product)}, as ${names[0]} does.`);
    else if (reachableFrom(standIn.component).has(owner.component))
      refuse(`${names[1]} itself needs ${owner.component.name}.`);
    else owner.component.replacements.set(replaced.component, standIn.component);
  }
}

export function checkCycles(reading: Reading, owner: Found): void {
  owner.component.parameters.forEach(({ name, dependency }, index) => {
    const cycle = pathTo(owner.component, dependency, new Set());
    if (!cycle) return;
    const names = [owner.component, ...cycle].map((each) => each.name).join(' → ');
    const message = `"${name}" closes a cycle: ${names}. To keep it, make one parameter a Lazy<...> of a singleton.`;
    reading.report('cyclic-dependency', owner.parameterNodes[index].name, message, owner);
  });
}

/**
 * Checks that each dependency is available in its owner's context. A global object must not use per-run data, or it
 * would keep one language's data for the next. Some kinds are built before the data is loaded.
 */
export function checkContexts(reading: Reading, owner: Found, kind: AuthoredKind | undefined): void {
  const { component, parameterNodes } = owner;
  component.parameters.forEach(({ name, dependency }, index) => {
    const refuse = (message: string): void =>
      reading.report('wrong-context', parameterNodes[index].name, message, owner);
    const isOfRun = targetsOf(dependency).some(
      (target) =>
        (target.kind === 'service' ? reading.vocabulary.services[target.name] : target.provider.context) === 'run',
    );
    if (component.context === 'global' && isOfRun)
      refuse(`${component.name} is global, so it cannot have "${name}", which belongs to one language's run.`);
    const lacking = servicesBehind(dependency).find((service) => kind?.lacks?.includes(service));
    if (lacking) refuse(`"${name}" needs the ${lacking}, which does not exist where a ${kind?.tag} is built.`);
  });
}

function pathTo(goal: Component, dependency: Dependency | undefined, seen: Set<Component>): Component[] | undefined {
  // A lazy reference breaks a cycle only if its target is a singleton: a prototype is rebuilt on every use.
  const eager = providersOf(dependency).filter(({ scope }) => dependency?.kind !== 'lazy' || scope === 'prototype');
  for (const provider of eager) {
    if (provider === goal) return [provider];
    if (seen.has(provider)) continue;
    seen.add(provider);
    for (const parameter of provider.parameters) {
      const rest = pathTo(goal, parameter.dependency, seen);
      if (rest) return [provider, ...rest];
    }
  }
  return undefined;
}

function servicesBehind(dependency: Dependency | undefined): string[] {
  const components = providersOf(dependency).flatMap((provider) => [...reachableFrom(provider)]);
  const dependencies = [
    dependency,
    ...components.flatMap(({ parameters }) => parameters.map((each) => each.dependency)),
  ];
  return dependencies.flatMap(targetsOf).flatMap((target) => (target.kind === 'service' ? target.name : []));
}
