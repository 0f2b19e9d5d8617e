import path from 'node:path';
import ts from 'typescript';
import type { Dependency } from '../injection/component';
import { nearestTo } from '../folder-distance';
import { elementOf } from './members';
import type { ParsedComponent, ReadState } from './read-state';
import { tagsOf } from './tags';

/** A provider or service that can be injected. */
interface Candidate {
  /** The names that select this candidate: its own name, then its qualifiers. */
  names: string[];
  type: ts.Type;
  /** Undefined for a service. */
  provider?: ParsedComponent;
  dependency: Dependency;
  /** Set for a service that must not be injected into a user's own type of a similar shape. */
  isNominal?: boolean;
}

export interface InjectionRequest {
  type: ts.Type;
  name: string;
  qualifier: string | undefined;
  owner: ParsedComponent;
}

export type Resolution = { dependency?: Dependency; ambiguous?: string[] };

/** Finds what to inject, by type. */
export class Providers {
  private readonly candidates: Candidate[];

  constructor(private readonly state: ReadState) {
    const services = Object.keys(state.vocabulary.services).map((name): Candidate => ({
      names: [name],
      type: state.typeNamed(name) as ts.Type,
      dependency: { kind: 'service', name },
      isNominal: !state.vocabulary.reservedNames.has(name),
    }));
    const providers = state.withRole('provider').map((provider): Candidate => ({
      names: [provider.component.name, ...tagsOf(provider.declaration, 'qualifier').map(({ text }) => text)],
      type: provider.instanceType,
      provider,
      dependency: { kind: 'provider', provider: provider.component },
    }));
    this.candidates = [...providers, ...services];
  }

  resolve(request: InjectionRequest): Resolution {
    const { checker } = this.state;
    const matches = this.findMatches(request);
    if (matches.length > 0) return this.choose(matches, request);

    const element = elementOf(checker, request.type);
    const elements = element ? this.findMatches({ ...request, type: element }) : [];
    if (elements.length > 0) return { dependency: { kind: 'list', elements: this.oneOfEachName(elements, request) } };

    const [getter] = request.type.getCallSignatures();
    if (!getter || getter.parameters.length > 0) return {};
    const target = { ...request, type: getter.getReturnType() };
    const { dependency, ambiguous } = this.choose(this.findMatches(target), target);
    return { dependency: dependency && { kind: 'lazy', target: dependency }, ambiguous };
  }

  /** Returns the nearest provider that has this name or qualifier. */
  named(name: string, from: string): ParsedComponent | undefined {
    const providers = this.candidates.flatMap((candidate) => (isNamed(candidate, name) && candidate.provider) || []);
    return nearestTo(from, providers, ({ factoryFile }) => factoryFile).at(0);
  }

  private findMatches({ type, name, qualifier }: InjectionRequest): Candidate[] {
    const { checker } = this.state;
    // A primitive type would match unrelated providers, so the name must match too.
    const wanted = qualifier ?? (isPrimitive(elementOf(checker, type) ?? type) ? name : undefined);
    return this.candidates.filter(
      (candidate) =>
        (wanted === undefined || isNamed(candidate, wanted)) &&
        !(candidate.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) &&
        checker.isTypeAssignableTo(candidate.type, type) &&
        ((!isNominal(type) && !candidate.isNominal) || this.inheritsFrom(candidate.type, type)),
    );
  }

  private choose(matches: Candidate[], request: InjectionRequest): Resolution {
    // A provider with a parameter of its own type gets another provider of that type, if there is one.
    const others = prefer(matches, ({ provider }) => provider !== request.owner);
    const named = prefer(others, (candidate) => isNamed(candidate, request.name));
    const declared = prefer(named, (candidate) => this.inheritsFrom(candidate.type, request.type));
    const own = prefer(declared, ({ provider }) => provider !== undefined);
    const chosen = nearestTo(
      request.owner.factoryFile,
      own,
      ({ provider }) => provider?.factoryFile ?? request.owner.factoryFile,
    );
    return chosen.length > 1 ? { ambiguous: chosen.map(describe) } : { dependency: chosen.at(0)?.dependency };
  }

  private oneOfEachName(candidates: Candidate[], { owner }: InjectionRequest): Dependency[] {
    const others = candidates.filter(({ provider }) => provider !== owner);
    const isNearest = ({ provider, names }: Candidate): boolean =>
      !provider || this.named(names[0], owner.factoryFile) === provider;
    return others.filter(isNearest).map(({ dependency }) => dependency);
  }

  /** True if `type` is `target`, or is declared to extend or implement it. */
  private inheritsFrom(type: ts.Type, target: ts.Type, seen = new Set<ts.Symbol>()): boolean {
    const symbol = type.getSymbol();
    if (symbol === undefined || seen.has(symbol)) return false;
    if (symbol === target.getSymbol()) return true;
    seen.add(symbol);
    const classes = symbol.declarations?.filter((each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each));
    const bases = classes?.flatMap(({ heritageClauses }) => heritageClauses?.flatMap(({ types }) => types) ?? []);
    return bases?.some((base) => this.inheritsFrom(this.state.checker.getTypeAtLocation(base), target, seen)) ?? false;
  }
}

/** Returns the preferred candidates, or all candidates if none is preferred. */
function prefer(candidates: Candidate[], isPreferred: (candidate: Candidate) => boolean): Candidate[] {
  return candidates.some(isPreferred) ? candidates.filter(isPreferred) : candidates;
}

/** Ignores case, so that the parameter `stemmer` matches the class `Stemmer`. */
function isNamed({ names }: Candidate, name: string): boolean {
  return names.some((each) => each.toLowerCase() === name.toLowerCase());
}

function isPrimitive(type: ts.Type): boolean {
  const primitives = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;
  return type.isUnion() ? type.types.every(isPrimitive) : (type.flags & primitives) !== 0;
}

/**
 * True if the type must be matched by declaration and not by structure. Two classes with the same structure are still
 * different, and almost anything is assignable to a type that has no required properties.
 */
function isNominal(type: ts.Type): boolean {
  const isClass = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const required = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isPlain = type.getCallSignatures().length === 0 && !type.getStringIndexType();
  return isClass || ((type.flags & ts.TypeFlags.Object) !== 0 && isPlain && required.length === 0);
}

function describe({ names: [name], provider }: Candidate): string {
  const location = provider?.component.location;
  return location ? `${name} (${path.basename(location.file)}:${location.line})` : name;
}
