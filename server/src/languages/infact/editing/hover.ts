import type { Hover } from 'vscode-languageserver-types';
import { formatPrimitive } from '../../../factory/format-primitive';
import { countLineEnds } from '../../edits';
import { rangeOf } from '../../language-service';
import { codeSpan, formatPath, escapeMarkdown, toMarkup } from '../../markdown';
import { isFilePath, type Binding, type Occurrence, type Program } from '../semantics/program';
import { readNumber } from '../syntax/literals';
import { occurrenceAt, type Analysis } from './analyser';
import { pathOf } from './definition';
import { infactCodeBlock, describeMember, describeType, describeVariable, joinParagraphs } from './describe';

export function getHover(analysis: Analysis, offset: number): Hover | null {
  const occurrence = occurrenceAt(analysis.visit, offset);
  const value = occurrence && describe(analysis, occurrence);
  if (occurrence === undefined || value === undefined) return null;
  return { contents: toMarkup(value), range: rangeOf(analysis.visit.source.document, occurrence.token) };
}

function describe(analysis: Analysis, occurrence: Occurrence): string | undefined {
  const { registry, files } = analysis.program.context;
  if (isFilePath(occurrence)) {
    const file = pathOf(analysis, occurrence);
    return `Resolves to ${formatPath(file, files)}`;
  }
  switch (occurrence.role) {
    case 'specifier':
    case 'constructor':
      return occurrence.declaration && describeType(occurrence.declaration, registry);
    case 'member':
      return (
        occurrence.slot.member && occurrence.slot.owner && describeMember(occurrence.slot.member, occurrence.slot.owner)
      );
    case 'definition':
    case 'reference':
      return occurrence.binding && describeBinding(analysis.program, occurrence.binding);
    default: {
      if (occurrence.token.kind !== 'number') return undefined;
      const { type, value } = readNumber(occurrence.token.text);
      return infactCodeBlock(`${type} ${formatPrimitive(value, type)}`);
    }
  }
}

function describeBinding(program: Program, binding: Binding): string {
  if (binding.spec)
    return joinParagraphs(describeVariable(binding), `A member of this ${codeSpan(binding.spec.name.text)}.`);
  const expected = program.context.expectedVariables.find(
    ({ name, type }) => name === binding.name && type.name === binding.type,
  );
  return joinParagraphs(describeVariable(binding), findCommentAbove(binding), expected?.description);
}

/** Returns the comment lines directly above the assignment. */
function findCommentAbove({ source, span }: Binding): string | undefined {
  const { tokens } = source.tree;
  let index = tokens.findIndex((token) => token.start === span.start);
  if (!tokens[index].startsLine) index--;
  const lines = [];
  for (; tokens[index - 1]?.kind === 'comment' && tokens[index - 1].startsLine; index--) {
    if (countLineEnds(source.text.slice(tokens[index - 1].end, tokens[index].start)) > 1) break;
    lines.unshift(tokens[index - 1].text.replace(/^\/+/, ''));
  }
  return escapeMarkdown(lines.join('\n'));
}
