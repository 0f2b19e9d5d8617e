import { providersOf, reachableFrom, targetsOf, type Component, type Dependency } from '../injection/component';
import type { Providers } from './providers';
import type { ParsedComponent, ReadState } from './read-state';
import { tagsOf } from './tags';
import type { AuthoredKind } from './vocabulary';

/** Reads `@replace stemmer with porter`. */
export function readReplacements(state: ReadState, owner: ParsedComponent, providers: Providers): void {
  for (const { node, text } of tagsOf(owner.declaration, 'replace')) {
    const names = /^(\S+)\s+with\s+(\S+)$/.exec(text)?.slice(1);
    const [replaced, replacement] = names?.map((name) => providers.named(name, owner.factoryFile)) ?? [];
    const reportError = (message: string): void => state.report('bad-tag', node, message, owner);
    if (!names) reportError('Expected two providers, as in @replace stemmer with porterStemmer.');
    else if (!replaced || !replacement) reportError(`There is no provider "${names[replaced ? 1 : 0]}".`);
    else if (!state.checker.isTypeAssignableTo(replacement.instanceType, replaced.instanceType))
      reportError(
        `${names[1]} cannot replace ${names[0]}, because it does not provide the type ${state.checker.typeToString(replaced.instanceType)}.`,
      );
    else if (reachableFrom(replacement.component).has(owner.component))
      reportError(`${names[1]} cannot be a replacement here, because it depends on ${owner.component.name}.`);
    else owner.component.replacements.set(replaced.component, replacement.component);
  }
}

export function checkCycles(state: ReadState, owner: ParsedComponent): void {
  owner.component.parameters.forEach(({ name, dependency }, index) => {
    const cycle = findPathTo(owner.component, dependency, new Set());
    if (!cycle) return;
    const names = [owner.component, ...cycle].map((each) => each.name).join(' → ');
    const message = `"${name}" creates a dependency cycle: ${names}. Remove a dependency, or make one parameter a Lazy<...> of a singleton.`;
    state.report('cyclic-dependency', owner.parameterNodes[index].name, message, owner);
  });
}

/**
 * Checks that each dependency is available in its owner's context. A global object must not use per-run data, or it
 * would keep one language's data for the next. Some kinds are built before the data is loaded.
 */
export function checkContexts(state: ReadState, owner: ParsedComponent, kind: AuthoredKind | undefined): void {
  const { component, parameterNodes } = owner;
  component.parameters.forEach(({ name, dependency }, index) => {
    const reportError = (message: string): void =>
      state.report('wrong-context', parameterNodes[index].name, message, owner);
    const isPerRun = targetsOf(dependency).some(
      (target) =>
        (target.kind === 'service' ? state.vocabulary.services[target.name] : target.provider.context) === 'run',
    );
    if (component.context === 'global' && isPerRun)
      reportError(
        `${component.name} is global, so it cannot depend on "${name}", which belongs to one language's run.`,
      );
    const unavailable = requiredServices(dependency).find((service) => kind?.unavailableServices?.includes(service));
    if (unavailable)
      reportError(`"${name}" needs the ${unavailable}, which is not available when a ${kind?.tag} is built.`);
  });
}

function findPathTo(
  goal: Component,
  dependency: Dependency | undefined,
  seen: Set<Component>,
): Component[] | undefined {
  // A lazy reference breaks a cycle only if its target is a singleton: a prototype is rebuilt on every use.
  const eager = providersOf(dependency).filter(({ scope }) => dependency?.kind !== 'lazy' || scope === 'prototype');
  for (const provider of eager) {
    if (provider === goal) return [provider];
    if (seen.has(provider)) continue;
    seen.add(provider);
    for (const parameter of provider.parameters) {
      const rest = findPathTo(goal, parameter.dependency, seen);
      if (rest) return [provider, ...rest];
    }
  }
  return undefined;
}

function requiredServices(dependency: Dependency | undefined): string[] {
  const components = providersOf(dependency).flatMap((provider) => [...reachableFrom(provider)]);
  const dependencies = [
    dependency,
    ...components.flatMap(({ parameters }) => parameters.map((each) => each.dependency)),
  ];
  return dependencies.flatMap(targetsOf).flatMap((target) => (target.kind === 'service' ? target.name : []));
}
