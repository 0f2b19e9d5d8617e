import type { Reference } from '../../language-service';
import type { Occurrence, Program } from '../semantics/program';
import type { SourceFile } from '../syntax/source-file';
import { occurrenceAt, type WorkspaceAnalysis } from './analyser';
import { declarationOf, locationOf } from './definition';

export interface Use {
  source: SourceFile;
  occurrence: Occurrence;
}

export function findReferences(analysis: WorkspaceAnalysis, offset: number): Reference[] {
  const target = occurrenceAt(analysis.visit, offset);
  if (target === undefined) return [];
  const uses = isVariable(target)
    ? findVariableUses(analysis, target.token.text).uses
    : findSymbolUses(analysis, target);
  return [
    ...declarationOf(target).map((location) => ({ ...location, isDeclaration: true })),
    ...deduplicateUses(uses).map(({ source, occurrence }) => ({
      ...locationOf(source, occurrence.token),
      isDeclaration: occurrence.role === 'definition',
    })),
  ];
}

/** True for a top-level variable, even an undefined one. False for a reference to a member. */
export function isVariable(occurrence: Occurrence): boolean {
  return occurrence.role === 'definition' || (occurrence.role === 'reference' && !occurrence.binding?.spec);
}

/**
 * Two programs share a variable if both include a file that mentions it. The same name in an unconnected program is a
 * different variable.
 */
export function findVariableUses(analysis: WorkspaceAnalysis, name: string): { uses: Use[]; programs: Program[] } {
  const usesIn = (program: Program): Use[] =>
    findUses([program], (each) => each.token.text === name && isVariable(each));
  const waiting = new Map(analysis.programs.map((program) => [program, usesIn(program)]));
  const files = new Set([analysis.visit.source.file]);
  const found = { uses: [] as Use[], programs: [] as Program[] };
  // Iterating over a Set also visits the items added during the loop.
  for (const file of files) {
    for (const [program, uses] of waiting) {
      if (!uses.some(({ source }) => source.file === file)) continue;
      waiting.delete(program);
      found.programs.push(program);
      found.uses = found.uses.concat(uses);
      for (const { source } of uses) files.add(source.file);
    }
  }
  return found;
}

/** Removes the duplicates that arise when a file is part of several programs, and sorts by position. */
export function deduplicateUses(uses: readonly Use[]): Use[] {
  const byPlace = new Map(uses.map((use) => [`${use.occurrence.token.start} ${use.source.file}`, use]));
  return [...byPlace.values()].sort(
    (left, right) =>
      left.source.file.localeCompare(right.source.file) || left.occurrence.token.start - right.occurrence.token.start,
  );
}

export function findUses(programs: readonly Program[], matches: (occurrence: Occurrence) => boolean): Use[] {
  return programs
    .flatMap(({ visits }) => visits)
    .flatMap(({ source, occurrences }) => occurrences.filter(matches).map((occurrence) => ({ source, occurrence })));
}

function findSymbolUses({ programs }: WorkspaceAnalysis, target: Occurrence): Use[] {
  const symbol = symbolKeyOf(target);
  return symbol === undefined ? [] : findUses(programs, (each) => symbolKeyOf(each) === symbol);
}

/** Returns a key that is the same for all mentions of a type, a member or an imported file. */
function symbolKeyOf(occurrence: Occurrence): string | undefined {
  switch (occurrence.role) {
    case 'import':
      return occurrence.target;
    case 'specifier':
    case 'constructor':
      return occurrence.declaration?.name;
    case 'member':
    case 'reference':
      return occurrence.binding?.spec && `${occurrence.binding.spec.name.text}(${occurrence.token.text})`;
    default:
      return undefined;
  }
}
