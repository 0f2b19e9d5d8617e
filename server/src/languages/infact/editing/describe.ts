import path from 'node:path';
import type {
  ConcreteDeclaration,
  Declaration,
  Documented,
  MemberDeclaration,
  Origin,
} from '../../../factory/declarations';
import { formatPipe } from '../../../factory/pipes';
import { printMember, printParameters, printSignature, printValue } from '../../../factory/print';
import type { Registry } from '../../../factory/registry';
import type { Variable } from '../../../factory/value';
import { codeBlock, codeSpan, escapeMarkdown } from '../../markdown';
import { describeConstraints } from '../semantics/check-constraints';
import { unknownType } from '../semantics/program';
import { infactLanguageId } from '../syntax/source-file';

/** Returns Markdown. The other functions in this file do too, unless noted. */
export function describeType(type: Declaration, registry: Registry): string {
  const { name, origin, location } = type;
  const place = location && `Declared in ${codeSpan(`${path.basename(location.file)}:${location.line}`)}.`;
  if (type.kind === 'concrete') {
    const members = type.members.filter(({ description }) => description !== undefined);
    const list = members.map(
      (member) => `- ${codeSpan(member.name)}: ${descriptionOf(member, origin)?.replace(/\s+/g, ' ')}`,
    );
    const heading = infactCodeBlock(`${type.abstractType} ${formatSignature(type)}`);
    return joinParagraphs(heading, descriptionOf(type, origin), list.join('\n'), place);
  }
  const names = registry.implementationsOf(name).map((concrete) => codeSpan(concrete.name));
  const implementations = names.length === 0 ? 'No type implements it.' : `Implemented by ${names.join(', ')}.`;
  return joinParagraphs(infactCodeBlock(name), descriptionOf(type, origin), implementations, place);
}

export function describeMember(member: MemberDeclaration, owner: ConcreteDeclaration): string {
  return joinParagraphs(infactCodeBlock(printMember(member)), explainMember(member, owner));
}

/** Describes a member without its name and type. */
export function explainMember(member: MemberDeclaration, { origin }: ConcreteDeclaration): string {
  return joinParagraphs(descriptionOf(member, origin), escapeMarkdown(describeMemberFacts(member)));
}

/** Returns plain text. */
export function describeMemberFacts(member: MemberDeclaration): string {
  const constraints = describeConstraints(member);
  const facts = [
    member.required ? 'Required.' : 'Optional.',
    constraints && `Must be ${constraints}.`,
    member.isFile && 'Names a file.',
    member.pipes && `Goes through ${member.pipes.map(formatPipe).join(', ')}.`,
    member.temporary && 'Temporary: it is read only during post-initialisation.',
  ];
  return facts.filter(Boolean).join(' ');
}

export function describeVariable({ name, type, value }: Variable): string {
  const isKnown = value.type !== unknownType;
  return infactCodeBlock(
    `${type === unknownType ? '' : `${type} `}${name}${isKnown ? ` = ${printValue(value, 200)}` : ''}`,
  );
}

export function descriptionOf({ description }: Documented, origin: Origin): string | undefined {
  return description !== undefined && origin !== 'built-in' ? escapeMarkdown(description) : description;
}

export function joinParagraphs(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function infactCodeBlock(text: string): string {
  return codeBlock(text, infactLanguageId);
}

/** Prints a long signature with one member per line. */
function formatSignature(type: ConcreteDeclaration): string {
  const signature = printSignature(type);
  return signature.length <= 70 ? signature : `${type.name}(\n  ${printParameters(type).join(',\n  ')}\n)`;
}
