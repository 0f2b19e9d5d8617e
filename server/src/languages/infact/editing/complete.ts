import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver-types';
import { primitiveTypeNames } from '../../../factory/type-names';
import { rangeOf } from '../../language-service';
import type { OccurrenceOf } from '../semantics/program';
import { tokenAfter } from '../syntax/tokenize';
import { occurrenceAt, type CursorAnalysis } from './analyser';
import { completeString } from './complete-string';
import { suggestConstructors, suggestValues } from './complete-value';
import { describeType, explainMember } from './describe';
import { createTabStop, toCompletionItem, hasSuggestions, type Suggestion } from './suggestions';

export function complete(cursor: CursorAnalysis): CompletionItem[] {
  const { document, offset, token, isPlaceholder, visit } = cursor;
  const occurrence = visit.occurrences.find((each) => each.token.start === token.start);
  // After a slash, the user is typing a comment.
  if (occurrence === undefined || token.kind === 'number' || visit.source.text[token.start - 1] === '/') return [];
  if (token.kind === 'string' || token.kind === 'unclosed-string') return completeString(cursor, occurrence);

  const range = rangeOf(document, isPlaceholder ? { start: offset, end: offset } : token);
  const items = (suggestions: Suggestion[]): CompletionItem[] =>
    suggestions.map((suggestion, index) => toCompletionItem(suggestion, index, range));
  switch (occurrence.role) {
    case 'import':
      return [];
    case 'member':
      return items(suggestMembers(cursor, occurrence));
    case 'specifier':
      return items(suggestStatements(cursor));
    case 'definition':
      return items(
        occurrence.statement.specifier ? suggestExpectedVariables(cursor, occurrence) : suggestStatements(cursor),
      );
    default:
      return items(suggestValues(cursor, occurrence));
  }
}

/** Suggests the members that are not given yet, required members first. */
function suggestMembers(
  cursor: CursorAnalysis,
  { spec, slot: { owner }, token }: OccurrenceOf<'member'>,
): Suggestion[] {
  if (owner === undefined) return [];
  const given = spec.members.filter(({ name }) => name !== token).map(({ name }) => name.text);
  const hasValue = ['(', '='].includes(peekNextOnLine(cursor));
  return owner.members
    .filter(({ name }) => !given.includes(name))
    .sort((left, right) => Number(right.required) - Number(left.required))
    .map((member) => ({
      label: member.name,
      kind: CompletionItemKind.Field,
      detail: `${member.type ?? 'any'}${member.required ? ', required' : ''}`,
      documentation: explainMember(member, owner),
      suffix: hasValue ? undefined : `(${createTabStop(member, 1)})`,
      reopensList: !hasValue && hasSuggestions(member),
    }));
}

function suggestStatements(cursor: CursorAnalysis): Suggestion[] {
  const { registry } = cursor.program.context;
  const next = peekNextOnLine(cursor);
  if (next === '=') return suggestExpectedVariables(cursor);
  const types: Suggestion[] = [
    ...registry.abstractTypes.map((type) => ({
      label: type.name,
      kind: CompletionItemKind.Interface,
      documentation: describeType(type, registry),
    })),
    ...primitiveTypeNames.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
  if (next !== '') return types;
  const allowsLoneSpec = cursor.visit.source.tree.statements.length === 1;
  return [
    ...suggestExpectedVariables(cursor),
    { label: 'import', kind: CompletionItemKind.Keyword, suffix: ' "$1";', reopensList: true },
    ...types,
    ...(allowsLoneSpec ? suggestConstructors(registry.concreteTypes, registry) : []),
  ];
}

/** Suggests the expected variables that are not set yet. After a type specifier, suggests only those of that type. */
function suggestExpectedVariables(cursor: CursorAnalysis, definition?: OccurrenceOf<'definition'>): Suggestion[] {
  const { program, visit, token } = cursor;
  const own = occurrenceAt(visit, token.start)?.token;
  const taken = new Set<string>();
  for (const each of program.visits.flatMap(({ occurrences }) => occurrences)) {
    if (each.role === 'definition' && each.token !== own) taken.add(each.token.text);
  }
  const isAtLineEnd = peekNextOnLine(cursor) === '';
  return program.context.expectedVariables
    .filter(({ name, type }) => !taken.has(name) && (definition === undefined || definition.binding.type === type.name))
    .map(({ name, type, description }) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail: type.name,
      documentation: description,
      suffix: isAtLineEnd ? ` = ${createTabStop({ ...type, type: type.name }, 1)};` : undefined,
      reopensList: isAtLineEnd && hasSuggestions({ ...type, type: type.name }),
    }));
}

/** Returns the text of the token after the one being typed, or '' if the line ends first. */
function peekNextOnLine({ visit, token }: CursorAnalysis): string {
  const next = tokenAfter(visit.source.text, token.end);
  return next.startsLine || next.kind === 'comment' ? '' : next.text;
}
