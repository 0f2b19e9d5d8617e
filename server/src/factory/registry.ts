import {
  PROVIDER_TYPE_NAME,
  type AbstractDeclaration,
  type ConcreteDeclaration,
  type Declaration,
} from './declarations';
import { distanceBetween } from './folder-distance';
import { acceptsMembers, resolveSameNames } from './same-names';

/** The types that InFact files can use. A registry is immutable: build a new one when a source file changes. */
export class Registry {
  private readonly abstractByName = new Map<string, AbstractDeclaration>();
  /** One name may be registered under several abstract types. */
  private readonly concreteByName = new Map<string, ConcreteDeclaration[]>();
  /** Kept apart, so that a provider may have the name of any type or variable. */
  private readonly providerByName = new Map<string, ConcreteDeclaration>();
  private readonly originals: ReadonlyMap<Declaration, ConcreteDeclaration>;

  /** The first declaration of a name wins. `resolveSameNames` decides between a user's type and a built-in one. */
  constructor(private readonly declarations: readonly Declaration[]) {
    const builtIn = declarations.filter(({ origin }) => origin === 'built-in');
    for (const provider of declarations.filter(isProvider))
      if (!this.providerByName.has(provider.name)) this.providerByName.set(provider.name, provider);
    const resolved = resolveSameNames(
      builtIn,
      this.fromSources.filter((each) => !isProvider(each)),
    );
    this.originals = resolved.originals;
    for (const declaration of resolved.declarations) this.add(declaration);
    // Add any missing abstract types: their source files may be outside the workspace.
    for (const { abstractType: name, origin } of this.concreteTypes) this.add({ kind: 'abstract', name, origin });
  }

  with(declarations: readonly Declaration[]): Registry {
    return new Registry([...new Set([...declarations, ...this.declarations])]);
  }

  /** Returns a registry in which, if several TypeScript files declare a name, the one nearest to `file` wins. */
  preferringNearestTo(file: string): Registry {
    const authored = this.declarations.filter(({ origin }) => origin === 'typescript');
    if (new Set(authored.map(({ name }) => name)).size === authored.length) return this;
    const distanceOf = ({ location }: Declaration): number => distanceBetween(file, location?.file ?? file);
    const others = this.declarations.filter(({ origin }) => origin !== 'typescript');
    return new Registry([...authored.sort((left, right) => distanceOf(left) - distanceOf(right)), ...others]);
  }

  /** Every declaration that is not built in. */
  get fromSources(): Declaration[] {
    return this.declarations.filter(({ origin }) => origin !== 'built-in');
  }

  get abstractTypes(): AbstractDeclaration[] {
    return [...this.abstractByName.values()];
  }

  get concreteTypes(): ConcreteDeclaration[] {
    return [...this.concreteByName.values()].flat();
  }

  get providers(): ConcreteDeclaration[] {
    return [...this.providerByName.values()];
  }

  abstractType(name: string): AbstractDeclaration | undefined {
    return this.abstractByName.get(name);
  }

  /** If several types have this name, returns the one that implements `wantedType`, or else the first. */
  concreteType(name: string, wantedType?: string): ConcreteDeclaration | undefined {
    const named = this.concreteByName.get(name);
    return named?.find(({ abstractType }) => abstractType === wantedType) ?? named?.[0];
  }

  provider(name: string): ConcreteDeclaration | undefined {
    return this.providerByName.get(name);
  }

  /** Like `concreteType`, but returns a built-in type's C++ original if only that accepts the given members. */
  concreteTypeOfSpec(
    name: string,
    wantedType: string | undefined,
    given: () => string[],
  ): ConcreteDeclaration | undefined {
    const type = this.concreteType(name, wantedType);
    const original = type && this.originals.get(type);
    return original && !acceptsMembers(type, given()) && acceptsMembers(original, given()) ? original : type;
  }

  implementationsOf(abstractType: string): ConcreteDeclaration[] {
    if (abstractType === PROVIDER_TYPE_NAME) return this.providers;
    return this.concreteTypes.filter((concrete) => concrete.abstractType === abstractType);
  }

  private add(declaration: Declaration): void {
    const { name } = declaration;
    if (declaration.kind === 'abstract') {
      if (!this.abstractByName.has(name)) this.abstractByName.set(name, declaration);
      return;
    }
    const { abstractType } = declaration;
    const named = this.concreteByName.get(name) ?? [];
    if (named.some((other) => other.abstractType === abstractType)) return;
    this.concreteByName.set(name, [...named, declaration]);
  }
}

function isProvider(declaration: Declaration): declaration is ConcreteDeclaration {
  return declaration.kind === 'concrete' && declaration.abstractType === PROVIDER_TYPE_NAME;
}
