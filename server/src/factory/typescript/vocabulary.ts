/** The interfaces that users can implement, and the services that they can inject. */
export interface AuthoringVocabulary {
  /** The source of a `.d.ts` file that globally declares every interface named here. */
  typings: string;
  /** The other names in `typings` give way to a user's type of the same name. */
  reservedNames: ReadonlySet<string>;
  kinds: readonly AuthoredKind[];
  /** Maps the interface name of each injectable service to the context that holds the service. */
  services: Readonly<Record<string, 'run' | 'global'>>;
  /** The names of the built-in types. */
  builtInTypeNames: ReadonlySet<string>;
}

export interface AuthoredKind {
  /** The word after `@factory`. */
  tag: string;
  abstractType: string;
  /** An instance implements one of these. */
  interfaces: readonly string[];
  /** The parameter types that accept a built-in type of this kind, as well as a user's. */
  takenAs?: readonly string[];
  /** Services that are not available when this kind is constructed. */
  unavailableServices?: readonly string[];
  /** The type that a `@wrapper` takes and returns. Not set if this kind cannot be wrapped. */
  wrappedAs?: string;
  builtInWrappers?: readonly string[];
}
