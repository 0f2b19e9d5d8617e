import path from 'node:path';
import type { Location } from 'vscode-languageserver-types';
import { lookUp } from '../../../factory/value';
import type { Refusal, Span } from '../../language-service';
import { quote } from '../findings';
import { isPlainName, isTypeName } from '../semantics/names';
import { tokenize } from '../syntax/tokenize';
import { occurrenceAt, type Analysis, type WorkspaceAnalysis } from './analyser';
import { locationOf } from './definition';
import { deduplicateUses, isVariable, findVariableUses, findUses, type Use } from './references';

export function prepareRename({ visit }: Analysis, offset: number): Span | Refusal {
  const occurrence = occurrenceAt(visit, offset);
  if (occurrence !== undefined && isVariable(occurrence)) return occurrence.token;
  return { refusal: 'Only variables can be renamed. Types and members are named where they are declared.' };
}

/** Returns the locations to replace. Refuses a new name that would change the meaning of any program. */
export function rename(analysis: WorkspaceAnalysis, offset: number, newName: string): Location[] | Refusal {
  const span = prepareRename(analysis, offset);
  if ('refusal' in span) return span;
  const oldName = analysis.visit.source.text.slice(span.start, span.end);
  if (newName === oldName) return [];
  if (!isPlainName(newName) || tokenize(newName)[0].kind !== 'word') {
    return { refusal: "A variable's name is letters, digits and _. It cannot start with a digit, or be a keyword." };
  }
  if (isTypeName(analysis.program.context.registry, newName)) return { refusal: `${quote(newName)} is a type.` };

  const { uses, programs } = findVariableUses(analysis, oldName);
  const clash = findUses(programs, (each) => each.token.text === newName && isVariable(each)).at(0);
  if (clash !== undefined) return { refusal: `${quote(newName)} is already a variable, ${describeLocation(clash)}.` };
  const hidden = uses.find(({ occurrence }) => occurrence.role === 'reference' && lookUp(occurrence.scope, newName));
  if (hidden !== undefined)
    return { refusal: `The member ${quote(newName)} would hide it, ${describeLocation(hidden)}.` };
  return deduplicateUses(uses).map(({ source, occurrence }) => locationOf(source, occurrence.token));
}

function describeLocation({ source, occurrence }: Use): string {
  return `in ${path.basename(source.file)}, line ${source.placeAt(occurrence.token.start).line}`;
}
