import type { Location } from 'vscode-languageserver-types';
import { URI } from 'vscode-uri';
import type { Documented } from '../../../factory/declarations';
import { rangeOf, startOfFile, type Link, type Span } from '../../language-service';
import { resolvePath } from '../semantics/paths';
import { isFilePath, type Occurrence } from '../semantics/program';
import { readString } from '../syntax/literals';
import type { SourceFile } from '../syntax/source-file';
import { occurrenceAt, type Analysis } from './analyser';

export function findDefinition(analysis: Analysis, offset: number): Location[] {
  const occurrence = occurrenceAt(analysis.visit, offset);
  if (occurrence === undefined) return [];
  if (occurrence.role === 'definition' || occurrence.role === 'reference') {
    return occurrence.binding ? [locationOf(occurrence.binding.source, occurrence.binding.span)] : [];
  }
  return isFilePath(occurrence)
    ? linksOf(analysis, occurrence).map(({ file }) => startOfFile(file))
    : declarationOf(occurrence);
}

export function findLinks(analysis: Analysis): Link[] {
  return analysis.visit.occurrences.filter(isFilePath).flatMap((occurrence) => linksOf(analysis, occurrence));
}

/** Returns where the user's source declares a type or member. Returns no location for built-in types. */
export function declarationOf(occurrence: Occurrence): Location[] {
  let declared: Documented | undefined;
  if (occurrence.role === 'member') declared = occurrence.slot.member;
  else if ('declaration' in occurrence) declared = occurrence.declaration;
  if (declared?.location === undefined) return [];
  const { file, line, column } = declared.location;
  const start = { line: line - 1, character: column - 1 };
  return [{ uri: URI.file(file).toString(), range: { start, end: start } }];
}

export function pathOf({ program, visit }: Analysis, { token }: Occurrence): string {
  return resolvePath(program.context, readString(token), visit.source.file);
}

export function locationOf({ document }: SourceFile, span: Span): Location {
  return { uri: document.uri, range: rangeOf(document, span) };
}

function linksOf(analysis: Analysis, occurrence: Occurrence): Link[] {
  const { start, end, kind } = occurrence.token;
  const file = pathOf(analysis, occurrence);
  const exists = kind === 'string' && analysis.program.context.files.kindOf(file) === 'file';
  return exists ? [{ span: { start: start + 1, end: end - 1 }, file }] : [];
}
