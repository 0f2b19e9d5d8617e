import type { Problem } from '../../base/problem';
import type { Declaration, MemberDeclaration, PipeCall, SourceLocation } from '../declarations';

/** Everything that a set of `*.factory.ts` files declares. The files are analysed but not run. */
export interface Catalog {
  declarations: Declaration[];
  /** The component of each concrete type in `declarations`. */
  components: ReadonlyMap<Declaration, Component>;
  problems: SourceProblem[];
  /** The user's files that were read, including imported files. */
  files: string[];
}

/** A problem that spans `length` UTF-16 code units of its line. */
export interface SourceProblem extends Required<Problem> {
  length: number;
}

export type Role = 'factory' | 'provider' | 'wrapper' | 'pipe';

/** A tagged class, function or constant, with the source of each parameter's value. */
export interface Component {
  name: string;
  role: Role;
  form: 'class' | 'function' | 'constant';
  location: SourceLocation;
  /** The location of each method of the instance. */
  methods: ReadonlyMap<string, SourceLocation>;
  export: Export;
  /** Excludes the parameters that the caller passes: a wrapper's first parameter, and all parameters of a pipe. */
  parameters: Parameter[];
  scope: 'singleton' | 'prototype';
  context: 'run' | 'global';
  /** Maps a provider to its replacement. Applies to this component and to all its dependencies. */
  replacements: Map<Component, Component>;
  /** The hooks of the declared instance type. `classHooks` has the hooks of every class, keyed by class name. */
  hooks: Hooks;
  classHooks: ReadonlyMap<string, Hooks>;
  /** Innermost first. A string is the name of a built-in wrapper. */
  wrappers: (Component | string)[];
}

/** The names of the methods tagged `@init` and `@dispose`. */
export type Hooks = Record<'init' | 'dispose', string[]>;

/** Locates a component: the export `name` of `file`, or of the module that `file` imports as `specifier`. */
export interface Export {
  file: string;
  specifier?: string;
  name: string;
  sources: Sources;
}

/** A snapshot of the user's TypeScript files, taken when they were read. */
export interface Sources {
  /** Returns the imported file, or undefined if it is not one of these sources. */
  resolve(specifier: string, importer: string): string | undefined;
  /** Compiles a file to CommonJS, with a source map. */
  compile(file: string): { code: string; map: string };
}

export interface Parameter {
  name: string;
  location: SourceLocation;
  /** Defined if a spec can set this parameter. */
  member?: MemberDeclaration;
  /** The name of the parameter's type, or of its element type, if that type is an alias or one of a kind's `takenAs`. */
  typeName?: string;
  pipes: (PipeCall & { component?: Component })[];
  /** What to inject if the spec does not set the parameter. If undefined, the parameter's default is used. */
  dependency?: Dependency;
}

export type Dependency =
  | { kind: 'service'; name: string }
  | { kind: 'provider'; provider: Component }
  | { kind: 'list'; elements: Dependency[] }
  | { kind: 'lazy'; target: Dependency };

/** Returns the services and providers that a dependency refers to. */
export function targetsOf(dependency: Dependency | undefined): Extract<Dependency, { kind: 'service' | 'provider' }>[] {
  if (dependency === undefined) return [];
  if (dependency.kind === 'lazy') return targetsOf(dependency.target);
  return dependency.kind === 'list' ? dependency.elements.flatMap(targetsOf) : [dependency];
}

export function providersOf(dependency: Dependency | undefined): Component[] {
  return targetsOf(dependency).flatMap((target) => (target.kind === 'provider' ? target.provider : []));
}

/** Returns the component and every component that building it may build. */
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
