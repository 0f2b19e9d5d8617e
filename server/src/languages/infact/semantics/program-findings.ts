import type { FileFinding } from '../../language-service';
import { limitFindings } from '../../limit-findings';
import type { Program, Visit } from './program';

/** Returns the findings of all files in a program: file by file, in text order, without duplicates. */
export function findingsOf({ visits }: Program): FileFinding[] {
  return limitFindings(inOrder(visits));
}

function* inOrder(visits: readonly Visit[]): Iterable<FileFinding> {
  for (const { source, findings } of visits) {
    for (const finding of findings.toSorted((left, right) => left.span.start - right.span.start))
      yield { source, finding };
  }
}
