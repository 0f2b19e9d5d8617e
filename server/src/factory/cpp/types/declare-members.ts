import type { ConcreteDeclaration, MemberDeclaration } from '../../declarations';
import type { Class } from '../outline/outline';
import { readTableDescriptions, readableComment } from '../text/doc-comment';
import { locationOf } from '../text/tokenize';
import { findAddCalls, type AddCall } from './add-calls';
import { findAssignments, formatDefault, type Assignments } from './defaults';
import type { Factories } from './factories';
import type { Found, NameResolver } from './name-resolver';

export function declareMembers(
  self: Found<Class>,
  names: NameResolver,
  factories: Factories,
): Pick<ConcreteDeclaration, 'members' | 'hasUnknownMembers'> {
  const { addCalls, methods, isComplete } = findAddCalls(self, names);
  const assignments: Assignments = addCalls.length > 0 ? findAssignments(self, methods, names) : new Map();
  const tableDescriptions = new Map(
    methods.toReversed().flatMap(({ entity }) => readTableDescriptions(entity.comment)),
  );
  const members = addCalls.map((addCall): MemberDeclaration => {
    const { name, token, required, temporary, field, comment } = addCall;
    const type = typeOf(addCall, names, factories);
    const hasDefault = field && type !== undefined && !required;
    return {
      name,
      type,
      required,
      temporary,
      defaultText: hasDefault ? formatDefault(field, type, assignments, names) : undefined,
      description: tableDescriptions.get(name) ?? readableComment(field?.entity.comment) ?? readableComment(comment),
      location: locationOf(field?.entity.name ?? token),
    };
  });
  return isComplete ? { members } : { members, hasUnknownMembers: true };
}

function typeOf({ type, field }: AddCall, names: NameResolver, factories: Factories): string | undefined {
  if (type) return factories.inFactType(type);
  if (!field) return undefined;
  // If `#if` branches give a field different types, the type is unknown: any branch may be the compiled one.
  const versions = names.program.versionsOf(field.entity).filter((each) => each.kind === 'variable');
  const types = new Set(versions.map((each) => factories.inFactType({ type: each.type, context: field.context })));
  return types.size === 1 ? [...types][0] : undefined;
}
