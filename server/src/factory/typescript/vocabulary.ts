/** What the application lets users implement and ask for. */
export interface AuthoringVocabulary {
  /** Declares every interface that is named here, globally. */
  typings: string;
  kinds: readonly AuthoredKind[];
  /** Interfaces that parameters can ask for, each with the context that holds it. */
  services: Readonly<Record<string, 'run' | 'global'>>;
  wrappers: readonly string[];
  /** The names of the built-in types. */
  takenNames: ReadonlySet<string>;
}

export interface AuthoredKind {
  /** What follows `@factory`. */
  tag: string;
  abstractType: string;
  /** An instance implements one of these. */
  interfaces: readonly string[];
  /** Services that do not exist where this kind is constructed. */
  lacks?: readonly string[];
  /** The type of the function that a `@wrapper` takes and returns, where this kind can be wrapped. */
  wrappedAs?: string;
}
