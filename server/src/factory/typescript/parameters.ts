import ts from 'typescript';
import type { MemberDeclaration } from '../declarations';
import type { Dependency, Parameter } from '../injection/component';
import { defaultTextOf, elementOf, memberTypeOf, type AbstractTypes } from './members';
import { readParameterPipes } from './pipe-tags';
import type { Providers } from './providers';
import { locationOf, type ParsedComponent, type ReadState } from './read-state';
import { tagsOf } from './tags';

export interface ParameterContext {
  state: ReadState;
  providers: Providers;
  abstractTypes: AbstractTypes;
}

/** Determines for each parameter whether a spec can set it, and what to inject if the spec does not. */
export function readParameters(owner: ParsedComponent, context: ParameterContext): void {
  const { component, signature } = owner;
  if (component.role === 'pipe') return;
  for (const symbol of signature?.parameters.slice(component.role === 'wrapper' ? 1 : 0) ?? []) {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    owner.parameterNodes.push(node);
    component.parameters.push(readParameter(symbol, node, owner, context));
  }
}

function readParameter(
  symbol: ts.Symbol,
  node: ts.ParameterDeclaration,
  owner: ParsedComponent,
  context: ParameterContext,
): Parameter {
  const { state, abstractTypes } = context;
  const { checker } = state;
  const { name } = symbol;
  const location = locationOf(node.name);
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const fault = validateParameter(node, type);
  if (fault !== undefined) {
    state.report('bad-parameter', node.name, fault, owner);
    return { name, location, pipes: [] };
  }

  const open = openMemberOf(state, type);
  const isOptional = node.questionToken !== undefined || node.initializer !== undefined;
  const dependency = resolveDependency(node, type, owner, context);
  const { role } = owner.component;
  // A provider must work without a spec, so it has no required members. It takes no objects, which could depend on it.
  const isProviderMember = role === 'provider' && (isOptional || dependency !== 'missing');
  const ofProvider = isProviderMember ? memberTypeOf(checker, type, node, new Map()) : undefined;
  const given = role === 'factory' ? (open?.member ?? memberTypeOf(checker, type, node, abstractTypes)) : ofProvider;
  if (dependency === 'missing' && !given && !isOptional) {
    const message = `Nothing provides a ${checker.typeToString(type)} for "${name}". Export a @provider of it, or give the parameter a default.`;
    state.report('missing-dependency', node.name, message, owner);
  }
  const pipes = readParameterPipes(state, owner, node, given?.type);
  const member: MemberDeclaration | undefined = given && {
    ...given,
    name,
    location,
    description: descriptionOf(checker, symbol, owner),
    required: !isOptional && dependency === 'missing',
    temporary: false,
    defaultText: dependency === 'missing' ? node.initializer && defaultTextOf(node.initializer, given.type) : undefined,
    ...(pipes.length > 0 && { pipes: pipes.map(({ name, parameters }) => ({ name, parameters })) }),
    ...(pipes.some(({ name }) => name === 'existingPath') && { isFile: true }),
  };
  const typeName = open?.typeName ?? (elementOf(checker, type) ?? type).aliasSymbol?.name;
  return {
    name,
    location,
    member,
    pipes,
    typeName,
    dependency: typeof dependency === 'object' ? dependency : undefined,
  };
}

/** Recognises the API's types that accept a built-in type. A user's own type of the same name is not one of them. */
function openMemberOf(
  state: ReadState,
  type: ts.Type,
): { typeName: string; member: { type: string; takesBuiltIn: true } } | undefined {
  const element = elementOf(state.checker, type);
  for (const { takenAs, abstractType } of state.vocabulary.kinds) {
    const typeName = takenAs?.find((name) => state.typeNamed(name) === (element ?? type));
    if (typeName)
      return { typeName, member: { type: element ? `${abstractType}[]` : abstractType, takesBuiltIn: true } };
  }
  return undefined;
}

/** Returns the parameter's own comment, or else the `@param` text on its function or class. */
function descriptionOf(
  checker: ts.TypeChecker,
  parameter: ts.Symbol,
  { declaration }: ParsedComponent,
): string | undefined {
  const own = ts.displayPartsToString(parameter.getDocumentationComment(checker));
  const tags = [declaration, parameter.valueDeclaration?.parent ?? declaration].flatMap((node) =>
    ts.getJSDocTags(node),
  );
  const tag = tags.filter(ts.isJSDocParameterTag).find(({ name }) => name.getText() === parameter.name);
  return (own || ts.getTextOfJSDocComment(tag?.comment))?.replace(/^- /, '');
}

function validateParameter(node: ts.ParameterDeclaration, type: ts.Type): string | undefined {
  if (!ts.isIdentifier(node.name) || node.dotDotDotToken)
    return 'Destructuring and rest parameters are not supported. Declare one parameter per member or dependency.';
  if (!(type.flags & ts.TypeFlags.Any) || node.initializer) return undefined;
  const cause = node.type ? `the unknown type ${node.type.getText()}` : 'no type';
  return `"${node.name.text}" has ${cause}, so it cannot be set or injected. Declare or import its type.`;
}

function resolveDependency(
  node: ts.ParameterDeclaration,
  type: ts.Type,
  owner: ParsedComponent,
  { state, providers }: ParameterContext,
): Dependency | 'missing' | 'reported' {
  if (type.flags & ts.TypeFlags.Any) return 'missing';
  const name = node.name.getText();
  const qualifier = tagsOf(node, 'qualifier').at(-1)?.text;
  const { dependency, ambiguous } = providers.resolve({ type, name, qualifier, owner });
  if (dependency) return dependency;
  if (ambiguous) {
    const message = `Several providers match "${name}": ${ambiguous.join(', ')}. Name the parameter after one, or add @qualifier.`;
    state.report('ambiguous-dependency', node.name, message, owner);
  } else if (qualifier !== undefined) {
    const message = `No provider of ${state.checker.typeToString(type)} is called "${qualifier}".`;
    state.report('missing-dependency', node.name, message, owner);
  } else {
    return 'missing';
  }
  return 'reported';
}
