import path from 'node:path';
import type { FileFinding } from '../../language-service';
import { limitFindings } from '../../limit-findings';
import { createFinding, quote } from '../findings';
import { findingsOf } from '../semantics/program-findings';
import type { Analysis, InfactWorkspace } from './analyser';

export function check(analysis: Analysis, { isScanning }: InfactWorkspace): FileFinding[] {
  const { program, visit } = analysis;
  // The registry is incomplete during a scan, so report only syntax errors.
  if (isScanning) return findingsOf({ ...program, visits: [{ ...visit, findings: visit.source.tree.findings }] });
  if (visit === program.visits[0]) return findingsOf(program);
  // The file was evaluated through its importer. Leave out the importer's own findings.
  const own = findingsOf({ ...program, visits: [visit] });
  return [
    ...own,
    ...own.flatMap((each) => each.finding.causes ?? []),
    ...limitFindings(checkBorrowedVariables(analysis)),
  ];
}

/** Reports variables that only an importer sets. They are undefined when `rerank check` reads the file alone. */
function checkBorrowedVariables({ program: { visits }, visit }: Analysis): FileFinding[] {
  const earlier = new Set(visits.slice(0, visits.indexOf(visit)).map(({ source }) => source));
  return visit.occurrences.flatMap((each) => {
    if (each.role !== 'reference' || each.binding === undefined || !earlier.has(each.binding.source)) return [];
    const importer = path.basename(visits[0].source.file);
    const message = `${quote(each.token.text)} is set only when this file is read through ${importer}.`;
    return { source: visit.source, finding: createFinding('borrowed-variable', each.token, message) };
  });
}
