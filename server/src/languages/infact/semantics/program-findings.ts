import type { FileFinding } from '../../language-service';
import type { Program } from './program';

/** What is wrong in every file of a program: file by file, in the order of the text, and each thing once. */
export function findingsOf({ visits }: Program): FileFinding[] {
  const distinct = new Map<string, FileFinding>();
  for (const { source, findings } of visits) {
    for (const finding of findings.toSorted((left, right) => left.span.start - right.span.start)) {
      distinct.set(`${source.file}\0${finding.span.start}\0${finding.message}`, { source, finding });
    }
  }
  return [...distinct.values()];
}
