import ts from 'typescript';
import type { AbstractDeclaration } from '../declarations';
import { locationOf, type ParsedComponent, type ReadState } from './read-state';
import { tagsOf } from './tags';
import type { AuthoredKind } from './vocabulary';

/** The abstract type that a `@factory` implements: a built-in kind or a user-defined type. */
export interface ImplementedType {
  abstractType: string;
  kind?: AuthoredKind;
  userType?: AbstractDeclaration;
}

/** Reports a diagnostic and returns undefined if the `@factory` tag does not name a type. */
export function readImplementedType(state: ReadState, factory: ParsedComponent): ImplementedType | undefined {
  const { vocabulary, checker } = state;
  const [tag] = tagsOf(factory.declaration, 'factory');
  const name = tag.text.split(/\s/)[0];
  const kind = vocabulary.kinds.find((each) => [each.tag, each.abstractType, ...each.interfaces].includes(name));
  if (kind && !meansOwnType(state, factory, name, kind)) {
    checkImplements(
      state,
      factory,
      kind.tag,
      kind.interfaces.map((each) => state.typeNamed(each) as ts.Type),
    );
    return { abstractType: kind.abstractType, kind };
  }

  const type = name === '' ? undefined : state.typeNamed(name, factory.declaration);
  const symbol = type?.aliasSymbol ?? type?.getSymbol();
  const declaration = symbol?.declarations?.at(0);
  if (!type || !symbol || !declaration || vocabulary.builtInTypeNames.has(name)) {
    const kinds = vocabulary.kinds.map((each) => each.tag).join(', ');
    state.report(
      'bad-tag',
      tag.node,
      `@factory must be followed by the type to implement: ${kinds}, or a type that you declare.`,
    );
    return undefined;
  }
  // Skip the check for a generic type, because the tag cannot give its type arguments.
  if (!(type.isClassOrInterface() && type.typeParameters)) checkImplements(state, factory, name, [type]);
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined;
  const location = locationOf(ts.getNameOfDeclaration(declaration) ?? declaration);
  const userType = { kind: 'abstract', origin: 'typescript', name: symbol.name, description, location } as const;
  return { abstractType: symbol.name, userType };
}

/** A user's own `Updater` keeps its meaning, so that a kind added in a later release does not break their code. */
function meansOwnType(state: ReadState, factory: ParsedComponent, name: string, kind: AuthoredKind): boolean {
  if (state.vocabulary.builtInTypeNames.has(name)) return false;
  const own = state.typeNamed(name, factory.declaration);
  if (own === undefined || own === state.typeNamed(name)) return false;
  const fits = (type: ts.Type | undefined): boolean =>
    type !== undefined && state.checker.isTypeAssignableTo(factory.instanceType, type);
  const meant = kind.interfaces.includes(name) ? [name] : kind.interfaces;
  return fits(own) && !meant.some((each) => fits(state.typeNamed(each)));
}

function checkImplements(state: ReadState, factory: ParsedComponent, name: string, types: readonly ts.Type[]): void {
  const { checker } = state;
  const { instanceType, component, nameNode } = factory;
  if (types.some((type) => checker.isTypeAssignableTo(instanceType, type))) return;
  const show = (member: ts.Symbol): string => checker.typeToString(checker.getTypeOfSymbol(member));
  const wanted = types.flatMap((type) =>
    type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
  );
  const members = types.flatMap((type) => type.getProperties());
  const mismatches = members.flatMap((member) => {
    const own = instanceType.getProperty(member.name);
    if (!own || checker.isTypeAssignableTo(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(member))) return [];
    return `its ${member.name} is ${show(own)}, but must be ${show(member)}`;
  });
  const absent = wanted.filter((member) => !instanceType.getProperty(member.name)).map((member) => member.name);
  const cause =
    mismatches.at(0) ?? (absent.length > 0 ? `it has no ${absent.join(' or ')}` : 'the types are incompatible');
  const advice =
    cause.includes('=> Promise') && absent.includes('scoreBatch') ? ' For async scoring, implement scoreBatch.' : '';
  state.report(
    'not-implemented',
    nameNode,
    `${component.name} does not implement ${name}: ${cause}.${advice}`,
    factory,
  );
}
