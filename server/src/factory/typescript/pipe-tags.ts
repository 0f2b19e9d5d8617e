import ts from 'typescript';
import type { PipeCall } from '../declarations';
import type { Parameter } from '../injection/component';
import { nearestTo } from '../folder-distance';
import { builtInPipes } from '../pipes';
import { elementTypeOf } from '../type-names';
import type { ParsedComponent, ReadState } from './read-state';
import { fileTagsOf, parseCalls, tagsOf, type Tag } from './tags';

type Pipe = Parameter['pipes'][number] & { tag: Tag; takes(type: ts.Type): boolean };

/**
 * Returns the file's pipes, then the type's, then the member's. File and type pipes are skipped if they do not accept
 * the member's type.
 */
export function readParameterPipes(
  state: ReadState,
  owner: ParsedComponent,
  parameter: ts.ParameterDeclaration,
  memberType: string | undefined,
): Parameter['pipes'] {
  const { checker } = state;
  const [number, string, bool] = [checker.getNumberType(), checker.getStringType(), checker.getBooleanType()];
  const type = new Map(Object.entries({ int: number, double: number, string, bool })).get(
    elementTypeOf(memberType ?? ''),
  );
  const fits = (pipe: Pipe): boolean => type !== undefined && pipe.takes(type);
  const read = (tags: Tag[]): Pipe[] => tags.flatMap((tag) => readPipes(state, owner, tag));

  const shared = read([...fileTagsOf(owner.declaration, 'pipes'), ...tagsOf(owner.declaration, 'pipes')]);
  const own = read(tagsOf(parameter, 'pipes'));
  for (const { name, tag } of own.filter((pipe) => !fits(pipe))) {
    const what = memberType === undefined ? 'a parameter that a spec cannot set' : `a member of type ${memberType}`;
    state.report('bad-parameter', tag.node, `The pipe ${name} does not accept ${what}.`, owner);
  }
  return [...shared, ...own].filter(fits).map(({ name, parameters, component }) => ({ name, parameters, component }));
}

function readPipes(state: ReadState, owner: ParsedComponent, tag: Tag): Pipe[] {
  const calls = parseCalls(tag.text);
  if (!calls) state.report('bad-tag', tag.node, 'Expected pipes, as in @pipes trim, range(0, 10).', owner);
  return (calls ?? []).flatMap((call) => {
    const pipe = findBuiltInPipe(state, call) ?? findUserPipe(state, owner, call);
    if (typeof pipe !== 'string') return { ...call, ...pipe, tag };
    state.report('bad-tag', tag.node, pipe, owner);
    return [];
  });
}

/** The pipe that was found, or an error message. */
type Lookup = Pick<Pipe, 'component' | 'takes'> | string;

function findBuiltInPipe({ checker }: ReadState, call: PipeCall): Lookup | undefined {
  const pipe = builtInPipes.get(call.name);
  if (!pipe) return undefined;
  const { takes, parameters = [] } = pipe;
  if (call.parameters.length !== parameters.length || call.parameters.some((each) => typeof each !== 'number'))
    return `Expected ${call.name}${parameters.length > 0 ? `(${parameters.join(', ')}), with numeric arguments` : ' without arguments'}.`;
  if (call.parameters[0] > call.parameters[1])
    return `The ${parameters[0]} must not be greater than the ${parameters[1]}.`;
  return { takes: (type) => checker.typeToString(type) === takes };
}

function findUserPipe(state: ReadState, owner: ParsedComponent, { name, parameters }: PipeCall): Lookup {
  const { checker } = state;
  const all = state.withRole('pipe');
  const named = all.filter(({ component }) => component.name === name);
  const pipe = nearestTo(owner.factoryFile, named, ({ factoryFile }) => factoryFile).at(0);
  if (!pipe) {
    const known = new Set([...builtInPipes.keys(), ...all.map(({ component }) => component.name)]);
    return `There is no pipe "${name}". Available pipes: ${[...known].join(', ')}.`;
  }
  const [value, ...extraParameters] = pipe.signature?.parameters ?? [];
  if (!value) return `The pipe ${name} must be a function whose first parameter is the value.`;
  const result = checker.getNonNullableType(pipe.instanceType);
  if (!(result.flags & ts.TypeFlags.Never) && !checker.isTypeAssignableTo(result, checker.getTypeOfSymbol(value)))
    return `The pipe ${name} returns a ${checker.typeToString(result)}. It must return the new value or nothing. To reject a value, throw an error.`;
  const isOptional = ({ valueDeclaration }: ts.Symbol): boolean =>
    checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration);
  if (parameters.length > extraParameters.length || !extraParameters.slice(parameters.length).every(isOptional))
    return `Expected ${name}(${extraParameters.map((each) => each.name).join(', ')}).`;
  return {
    component: pipe.component,
    takes: (type) => checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(value)),
  };
}
