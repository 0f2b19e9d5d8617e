import { InputError } from '../../base/input-error';
import { reachableFrom, type Component, type Dependency, type Hooks, type Parameter } from './component';
import { type Context, DeferredService } from './context';
import { idOf, membersSetFor, type ProviderSetting } from './provider-settings';
import { userCodeError, loadExport } from './user-code';

/** The state used to build one object and its dependencies. */
interface BuildState {
  context: Context;
  replacements: ReadonlyMap<Component, Component>;
  settings: readonly ProviderSetting[];
  /** Tasks that build the targets of lazy references. They run last, when the rest of each cycle exists. */
  postponed: (() => Promise<void>)[];
}

export interface ExplicitArguments {
  /** Values from the spec, keyed by parameter name. */
  members?: ReadonlyMap<string, unknown>;
  /** Arguments to pass before the injected ones. */
  leading?: readonly unknown[];
}

/** Builds the component's dependencies and then a new instance of the component. */
export async function build(component: Component, context: Context, given: ExplicitArguments = {}): Promise<unknown> {
  const postponed: BuildState['postponed'] = [];
  const settings = await context.providerSettings();
  const instance = await instantiate(component, { context, replacements: new Map(), settings, postponed }, given);
  for (const finish of postponed) await finish();
  return instance;
}

async function instantiate(
  component: Component,
  outer: BuildState,
  { members, leading = [] }: ExplicitArguments,
): Promise<unknown> {
  const branch = { ...outer, replacements: new Map([...component.replacements, ...outer.replacements]) };
  const values = [...leading];
  for (const parameter of component.parameters) {
    const { name, dependency } = parameter;
    values.push(members?.get(name) ?? (dependency && (await resolve(dependency, parameter, branch))));
  }
  const exported = loadExport(component);
  try {
    const instance = await make(component, exported, values);
    attachDisposal(component, instance, branch.context);
    for (const method of hooksOf(component, instance, 'init')) await callMethod(instance, method);
    return instance;
  } catch (error) {
    throw userCodeError(component, error, `${component.name} could not be built`);
  }
}

function make({ form }: Component, exported: unknown, values: unknown[]): unknown {
  if (form === 'constant') return exported;
  const maker = exported as (...values: unknown[]) => unknown;
  return form === 'class' ? Reflect.construct(maker, values) : maker(...values);
}

/** Call before the init hooks run, so that resources are released even if an init hook fails. */
function attachDisposal(component: Component, instance: unknown, context: Context): void {
  for (const method of hooksOf(component, instance, 'dispose')) {
    context.onDispose(async () => {
      try {
        await callMethod(instance, method);
      } catch (error) {
        throw userCodeError(component, error, `${component.name} could not be disposed of`, method);
      }
    });
  }
}

function hooksOf({ hooks, classHooks }: Component, instance: unknown, kind: keyof Hooks): Set<string> {
  const methods = new Set(hooks[kind]);
  for (let type = Object(instance) as object | null; (type = Object.getPrototypeOf(type) as object | null);) {
    for (const method of classHooks.get(type.constructor.name)?.[kind] ?? []) if (method in type) methods.add(method);
  }
  return methods;
}

function callMethod(instance: unknown, method: string): unknown {
  return (instance as Record<string, () => unknown>)[method]();
}

async function resolve(dependency: Dependency, parameter: Parameter, branch: BuildState): Promise<unknown> {
  switch (dependency.kind) {
    case 'provider':
      return provide(dependency.provider, branch);
    case 'service': {
      const refuse = (fault: string): never => throwUnavailable(parameter, fault);
      const service = branch.context.service(dependency.name) ?? refuse(describeUnavailable(dependency.name));
      return service instanceof DeferredService ? service.get(refuse) : service;
    }
    case 'list': {
      const elements = [];
      for (const element of dependency.elements) elements.push(await resolve(element, parameter, branch));
      return elements;
    }
    case 'lazy': {
      let built: { instance: unknown } | undefined;
      branch.postponed.push(async () => {
        built = { instance: await resolve(dependency.target, parameter, branch) };
      });
      return () =>
        (built ?? throwUnavailable(parameter, 'is lazy, so it cannot be called while objects are being built.'))
          .instance;
    }
  }
}

function provide(requested: Component, outer: BuildState): Promise<unknown> {
  const provider = outer.replacements.get(requested) ?? requested;
  // Drop the replacement just applied, because it may depend on the provider that it replaces.
  const replacements = relevantReplacements(
    provider,
    new Map([...outer.replacements].filter(([replaced]) => replaced !== requested)),
  );
  const isGlobal = [provider, ...replacements.values()].every(({ context }) => context === 'global');
  const branch = { ...outer, replacements, context: isGlobal ? outer.context.global : outer.context };
  const make = (): Promise<unknown> =>
    instantiate(provider, branch, { members: membersSetFor(provider, branch.settings) });
  return provider.scope === 'prototype' ? make() : branch.context.singleton(singletonKey(provider, branch), make);
}

/** Runs share a global provider only if they give the same members to it and to its dependencies. */
function singletonKey(provider: Component, { replacements, settings }: BuildState): string {
  const involved = [provider, ...replacements.values()].flatMap((each) => [...reachableFrom(each)]);
  const members = involved.flatMap((each) => {
    const given = [...(membersSetFor(each, settings) ?? [])].filter(([, value]) => value !== undefined);
    return given.length > 0 ? [[idOf(each), given]] : [];
  });
  return JSON.stringify([[provider, ...[...replacements].flat()].map(idOf), members]);
}

/** Keeps only the replacements that affect the provider's dependencies, so that others do not duplicate a singleton. */
function relevantReplacements(
  provider: Component,
  replacements: ReadonlyMap<Component, Component>,
): Map<Component, Component> {
  const reached = reachableFrom(provider);
  for (const component of reached) {
    const replacement = replacements.get(component);
    for (const further of replacement ? reachableFrom(replacement) : []) reached.add(further);
  }
  return new Map([...replacements].filter(([replaced]) => reached.has(replaced)));
}

function describeUnavailable(service: string): string {
  return `needs the ${service}, which is available only after a run has read corpora or Babel's lists.`;
}

function throwUnavailable({ name, location }: Parameter, fault: string): never {
  throw InputError.at(location, 'unavailable-dependency', `"${name}" ${fault}`);
}
