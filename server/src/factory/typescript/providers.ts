import path from 'node:path';
import ts from 'typescript';
import type { Dependency } from '../injection/component';
import { nearestTo } from '../nearness';
import { elementOf } from './members';
import type { Found, Reading } from './reading';
import { tagsOf } from './tags';

/** A provider or service that can be injected. */
interface Offer {
  /** The names that select this candidate: its own name, then its qualifiers. */
  names: string[];
  type: ts.Type;
  /** Undefined for a service. */
  provider?: Found;
  dependency: Dependency;
}

export interface Need {
  type: ts.Type;
  name: string;
  qualifier: string | undefined;
  owner: Found;
}

export type Resolution = { dependency?: Dependency; ambiguous?: string[] };

/** Finds what to inject, by type. */
export class Providers {
  private readonly candidates: Offer[];

  constructor(private readonly reading: Reading) {
    const services = Object.keys(reading.vocabulary.services).map((name): Offer => ({
      names: [name],
      type: reading.typeNamed(name) as ts.Type,
      dependency: { kind: 'service', name },
    }));
    const providers = reading.withRole('provider').map((provider): Offer => ({
      names: [provider.component.name, ...tagsOf(provider.declaration, 'qualifier').map(({ text }) => text)],
      type: provider.product,
      provider,
      dependency: { kind: 'provider', provider: provider.component },
    }));
    this.candidates = [...providers, ...services];
  }

  resolve(request: Need): Resolution {
    const { checker } = this.reading;
    const fitting = this.fitting(request);
    if (fitting.length > 0) return this.choose(fitting, request);

    const element = elementOf(checker, request.type);
    const elements = element ? this.fitting({ ...request, type: element }) : [];
    if (elements.length > 0) return { dependency: { kind: 'list', elements: this.oneOfEachName(elements, request) } };

    const [getter] = request.type.getCallSignatures();
    if (!getter || getter.parameters.length > 0) return {};
    const target = { ...request, type: getter.getReturnType() };
    const { dependency, ambiguous } = this.choose(this.fitting(target), target);
    return { dependency: dependency && { kind: 'lazy', target: dependency }, ambiguous };
  }

  /** Returns the nearest provider that has this name or qualifier. */
  named(name: string, from: string): Found | undefined {
    const providers = this.candidates.flatMap((candidate) => (isNamed(candidate, name) && candidate.provider) || []);
    return nearestTo(from, providers, ({ home }) => home).at(0);
  }

  private fitting({ type, name, qualifier }: Need): Offer[] {
    const { checker } = this.reading;
    // A primitive type would match unrelated providers, so the name must match too.
    const wanted = qualifier ?? (isPrimitive(elementOf(checker, type) ?? type) ? name : undefined);
    return this.candidates.filter(
      (candidate) =>
        (wanted === undefined || isNamed(candidate, wanted)) &&
        !(candidate.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) &&
        checker.isTypeAssignableTo(candidate.type, type) &&
        (!isNominal(type) || this.descends(candidate.type, type)),
    );
  }

  private choose(fitting: Offer[], request: Need): Resolution {
    // A provider with a parameter of its own type gets another provider of that type, if there is one.
    const others = narrowed(fitting, ({ provider }) => provider !== request.owner);
    const named = narrowed(others, (candidate) => isNamed(candidate, request.name));
    const declared = narrowed(named, (candidate) => this.descends(candidate.type, request.type));
    const own = narrowed(declared, ({ provider }) => provider !== undefined);
    const chosen = nearestTo(request.owner.home, own, ({ provider }) => provider?.home ?? request.owner.home);
    return chosen.length > 1 ? { ambiguous: chosen.map(describe) } : { dependency: chosen.at(0)?.dependency };
  }

  private oneOfEachName(candidates: Offer[], { owner }: Need): Dependency[] {
    const others = candidates.filter(({ provider }) => provider !== owner);
    const isNearest = ({ provider, names }: Offer): boolean =>
      !provider || this.named(names[0], owner.home) === provider;
    return others.filter(isNearest).map(({ dependency }) => dependency);
  }

  /** True if `type` is `target`, or is declared to extend or implement it. */
  private descends(type: ts.Type, target: ts.Type, seen = new Set<ts.Symbol>()): boolean {
    const symbol = type.getSymbol();
    if (symbol === undefined || seen.has(symbol)) return false;
    if (symbol === target.getSymbol()) return true;
    seen.add(symbol);
    const classes = symbol.declarations?.filter((each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each));
    const bases = classes?.flatMap(({ heritageClauses }) => heritageClauses?.flatMap(({ types }) => types) ?? []);
    return bases?.some((base) => this.descends(this.reading.checker.getTypeAtLocation(base), target, seen)) ?? false;
  }
}

/** Returns the preferred candidates, or all candidates if none is preferred. */
function narrowed(candidates: Offer[], isPreferred: (candidate: Offer) => boolean): Offer[] {
  return candidates.some(isPreferred) ? candidates.filter(isPreferred) : candidates;
}

/** Ignores case, so that the parameter `stemmer` matches the class `Stemmer`. */
function isNamed({ names }: Offer, name: string): boolean {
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

function describe({ names: [name], provider }: Offer): string {
  const location = provider?.component.location;
  return location ? `${name} (${path.basename(location.file)}:${location.line})` : name;
}
