import path from 'node:path';
import type { Problem } from '../../../base/problem';
import { PROVIDER_TYPE_NAME, type ConcreteDeclaration } from '../../../factory/declarations';
import { elementTypeOf } from '../../../factory/type-names';
import type { Value, Variable } from '../../../factory/value';
import { insertAt } from '../../edits';
import type { Fix } from '../../language-service';
import { quote } from '../findings';
import { createPlaceholder } from '../placeholders';
import type { Expression, Member, Spec } from '../syntax/tree';
import type { Evaluation } from './evaluation';
import { unknownType, type Slot } from './program';

type EvaluateValue = (evaluation: Evaluation, expression: Expression, slot: Slot) => Value;

export function evaluateSpec(evaluation: Evaluation, spec: Spec, slot: Slot, evaluateValue: EvaluateValue): Value {
  const { scope: outer } = evaluation;
  const owner = findType(evaluation, spec, slot);
  evaluation.record({ role: 'constructor', token: spec.name, scope: outer, slot, spec, declaration: owner });
  if (owner === undefined) reportUnknownType(evaluation, spec, slot);
  else if (owner.origin === 'built-in') evaluation.usesBuiltInTypes = true;
  else if (owner.faults) reportSourceErrors(evaluation, spec, owner.faults);

  const members = new Map<string, Variable>();
  const misspelt: (string | undefined)[] = [];
  for (const given of spec.members) {
    const token = given.name;
    const member = owner?.members.find(({ name }) => name === token.text);
    if (owner !== undefined && member === undefined) misspelt.push(reportUnknownMember(evaluation, owner, spec, given));
    if (members.delete(token.text)) {
      evaluation.report('repeated-member', token, `${quote(token.text)} is already given. The last value is used.`);
    }
    const memberSlot = { type: member?.type ?? unknownType, owner, member };
    const value = evaluateValue(evaluation, given.value, memberSlot);
    const binding = evaluation.bind(token, member?.type ?? value.type, value, spec);
    members.set(token.text, binding);
    evaluation.record({ role: 'member', token, spec, slot: memberSlot, binding });
  }

  const { scope, visit } = evaluation;
  evaluation.leaveSpec(outer);
  if (owner === undefined) return evaluation.unknownValue(spec);
  if (!spec.hasSyntaxError)
    checkRequired(evaluation, spec, owner, (name) => members.has(name) || misspelt.includes(name));
  return {
    kind: 'object',
    type: owner.abstractType,
    source: visit.source,
    span: spec,
    declaration: owner,
    members: [...members.values()],
    scope,
  };
}

function findType({ registry }: Evaluation, spec: Spec, slot: Slot): ConcreteDeclaration | undefined {
  const type = registry.concreteTypeOfSpec(spec.name.text, slot.type, () => spec.members.map(({ name }) => name.text));
  const provider = registry.provider(spec.name.text);
  return wantsProvider(slot) ? (provider ?? type) : (type ?? provider);
}

export function wantsProvider({ type, expected }: Slot): boolean {
  return elementTypeOf(type ?? expected?.name ?? '') === PROVIDER_TYPE_NAME;
}

function reportSourceErrors(evaluation: Evaluation, { name }: Spec, [first, ...others]: readonly Problem[]): void {
  const place = `${path.relative(path.dirname(evaluation.visit.source.file), first.file)}:${first.line}:${first.column}`;
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  evaluation.report('type-has-errors', name, `${name.text} has an error at ${place}${more}: ${first.message}`);
}

function reportUnknownType(evaluation: Evaluation, { name }: Spec, slot: Slot): void {
  const { registry } = evaluation;
  if (registry.abstractType(name.text) !== undefined) {
    const names = registry.implementationsOf(name.text).map((concrete) => concrete.name);
    const advice = names.length === 0 ? 'No type implements it.' : `Construct ${formatList(names, 'disjunction')}.`;
    return evaluation.report('unknown-type', name, `${name.text} is abstract. ${advice}`);
  }
  evaluation.reportUnknown('unknown-type', name, `Unknown type ${quote(name.text)}.`, () => {
    const fitting = registry.implementationsOf(wantsProvider(slot) ? PROVIDER_TYPE_NAME : (slot.type ?? ''));
    return (fitting.length > 0 ? fitting : registry.concreteTypes).map((concrete) => concrete.name);
  });
}

/** Returns the member that was probably meant. */
function reportUnknownMember(
  evaluation: Evaluation,
  owner: ConcreteDeclaration,
  spec: Spec,
  { name, value }: Member,
): string | undefined {
  // A member with no value already has a syntax error.
  if (owner.hasUnknownMembers || value.kind === 'missing') return undefined;
  return evaluation.reportUnknown('unknown-member', name, `${owner.name} has no member ${quote(name.text)}.`, () =>
    owner.members
      .map((member) => member.name)
      .filter((each) => !spec.members.some((given) => given.name.text === each)),
  );
}

function checkRequired(
  evaluation: Evaluation,
  spec: Spec,
  owner: ConcreteDeclaration,
  isGiven: (name: string) => boolean,
): void {
  const missing = owner.members.filter(({ name, required }) => required && !isGiven(name));
  if (missing.length === 0) return;
  const names = formatList(
    missing.map(({ name }) => `"${name}"`),
    'conjunction',
  );
  const additions = missing.map((member) => `${member.name}(${createPlaceholder(member, evaluation.registry)})`);
  const message = `${owner.name} needs ${missing.length === 1 ? 'the member' : 'the members'} ${names}.`;
  evaluation.report('missing-member', spec.name, message, addMembers(spec, additions.join(', '), `Add ${names}`));
}

function addMembers({ members, open }: Spec, text: string, title: string): Fix {
  const last = members.at(-1);
  return last === undefined ? insertAt(open.end, text, title) : insertAt(last.end, `, ${text}`, title);
}

function formatList(names: string[], type: Intl.ListFormatType): string {
  const shown = names.length > 6 ? [...names.slice(0, 5), `${names.length - 5} more`] : names;
  return new Intl.ListFormat('en-GB', { type }).format(shown);
}
