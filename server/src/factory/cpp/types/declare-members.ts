import type { ConcreteDeclaration, MemberDeclaration } from '../../declarations';
import type { Class } from '../outline/outline';
import { describedInTables, readableComment } from '../text/doc-comment';
import { locationOf } from '../text/tokenize';
import { findAdditions, type Addition } from './additions';
import { findAssignments, spellDefault, type Assignments } from './defaults';
import type { Factories } from './factories';
import type { Found, Names } from './names';

export function declareMembers(
  self: Found<Class>,
  names: Names,
  factories: Factories,
): Pick<ConcreteDeclaration, 'members' | 'hasUnknownMembers'> {
  const { additions, methods, isComplete } = findAdditions(self, names);
  const assignments: Assignments = additions.length > 0 ? findAssignments(self, methods, names) : new Map();
  const tableDescriptions = new Map(methods.toReversed().flatMap(({ entity }) => describedInTables(entity.comment)));
  const members = additions.map((addition): MemberDeclaration => {
    const { name, token, required, temporary, field, comment } = addition;
    const type = typeOf(addition, names, factories);
    const hasDefault = field && type !== undefined && !required;
    return {
      name,
      type,
      required,
      temporary,
      defaultText: hasDefault ? spellDefault(field, type, assignments, names) : undefined,
      description: tableDescriptions.get(name) ?? readableComment(field?.entity.comment) ?? readableComment(comment),
      location: locationOf(field?.entity.name ?? token),
    };
  });
  return isComplete ? { members } : { members, hasUnknownMembers: true };
}

function typeOf({ type, field }: Addition, names: Names, factories: Factories): string | undefined {
  if (type) return factories.inFactType(type);
  if (!field) return undefined;
  // If `#if` branches give a field different types, the type is unknown: any branch may be the compiled one.
  const versions = names.program.versionsOf(field.entity).filter((each) => each.kind === 'variable');
  const types = new Set(versions.map((each) => factories.inFactType({ type: each.type, context: field.context })));
  return types.size === 1 ? [...types][0] : undefined;
}
