import { compareBySpan, type FileFinding } from '../../language-service';
import { limitFindings } from '../../limit-findings';
import type { Program, Visit } from './program';

/** Returns the findings of all files in a program: file by file, in text order, without duplicates. */
export function findingsOf({ visits }: Program): FileFinding[] {
  return limitFindings(iterateInTextOrder(visits));
}

function* iterateInTextOrder(visits: readonly Visit[]): Iterable<FileFinding> {
  for (const { source, findings } of visits) {
    for (const finding of findings.toSorted(compareBySpan)) yield { source, finding };
  }
}
