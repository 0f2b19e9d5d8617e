import type { Problem } from '../../base/problem';
import type { Declaration, MemberDeclaration, PipeCall, SourceLocation } from '../declarations';

/** All that some `*.factory.ts` files declare, read without running them. */
export interface Catalog {
  declarations: Declaration[];
  /** For each concrete type among them. */
  components: ReadonlyMap<Declaration, Component>;
  problems: SourceProblem[];
  /** The user's files that were read, imported ones too. */
  files: string[];
}

/** It covers `length` UTF-16 units of its line. */
export interface SourceProblem extends Required<Problem> {
  length: number;
}

export type Role = 'factory' | 'provider' | 'wrapper' | 'pipe';

/** A tagged class, function or constant, with what each of its parameters is to be given. */
export interface Component {
  name: string;
  role: Role;
  form: 'class' | 'function' | 'constant';
  location: SourceLocation;
  /** Where each method of what it makes is written. */
  methods: ReadonlyMap<string, SourceLocation>;
  export: Export;
  /** Without those that the caller passes: a wrapper's first, and all of a pipe's. */
  parameters: Parameter[];
  scope: 'singleton' | 'prototype';
  context: 'run' | 'global';
  /** Providers that others stand in for, here and in all that this depends on. */
  replacements: Map<Component, Component>;
  /** Those of the type that it is declared to make, and those of every class by its name. */
  hooks: Hooks;
  classHooks: ReadonlyMap<string, Hooks>;
  /** The innermost first. A name is that of a built-in wrapper. */
  wrappers: (Component | string)[];
}

/** Names of methods. */
export type Hooks = Record<'init' | 'dispose', string[]>;

/** How to get at a component: as `name` of the module that `file` knows as `specifier`, or else of `file` itself. */
export interface Export {
  file: string;
  specifier?: string;
  name: string;
  sources: Sources;
}

/** The user's TypeScript, as it was when it was read. */
export interface Sources {
  /** Undefined unless the import means one of these sources. */
  resolve(specifier: string, importer: string): string | undefined;
  /** To CommonJS, with a source map. */
  compile(file: string): { code: string; map: string };
}

export interface Parameter {
  name: string;
  location: SourceLocation;
  /** Set where a spec may give it. */
  member?: MemberDeclaration;
  /** That of its type, or of its elements, if it is an alias. */
  typeName?: string;
  pipes: (PipeCall & { component?: Component })[];
  /** What it gets if the spec gives nothing. Without one it is left to its default. */
  dependency?: Dependency;
}

export type Dependency =
  | { kind: 'service'; name: string }
  | { kind: 'provider'; provider: Component }
  | { kind: 'list'; elements: Dependency[] }
  | { kind: 'lazy'; target: Dependency };

/** The services and providers in a dependency. */
export function targetsOf(dependency: Dependency | undefined): Extract<Dependency, { kind: 'service' | 'provider' }>[] {
  if (dependency === undefined) return [];
  if (dependency.kind === 'lazy') return targetsOf(dependency.target);
  return dependency.kind === 'list' ? dependency.elements.flatMap(targetsOf) : [dependency];
}

export function providersOf(dependency: Dependency | undefined): Component[] {
  return targetsOf(dependency).flatMap((target) => (target.kind === 'provider' ? target.provider : []));
}

/** The component, and all that building it may build. */
export function reachableFrom(component: Component): Set<Component> {
  const reached = new Set([component]);
  for (const { parameters, replacements, wrappers } of reached) {
    const used = parameters.flatMap(({ dependency, pipes }) => [
      ...providersOf(dependency),
      ...pipes.map((pipe) => pipe.component),
    ]);
    for (const next of [...used, ...replacements.values(), ...wrappers])
      if (typeof next === 'object') reached.add(next);
  }
  return reached;
}
