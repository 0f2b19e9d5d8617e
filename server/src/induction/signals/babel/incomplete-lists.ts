import path from 'node:path';
import type { Problem } from '../../../base/problem';
import { quote } from '../../../base/quote';
import type { ScoredList } from '../../../inputs/babel/scored-file';
import type { ListFile } from './list-files';

type List = Pick<ListFile, 'file' | 'bin'> & Pick<ScoredList, 'foreignClasses'>;

/**
 * Warns of lists that may be truncated. The format has no end marker, so a list that was cut between two lines still
 * parses. But the lists of one folder and frequency bin should cover the same words, so we compare them.
 */
export function findIncompleteLists(lists: readonly List[]): Problem[] {
  return lists.flatMap(({ file, bin, foreignClasses }) => {
    // An empty frequency bin is normal.
    if (foreignClasses.length === 0 && bin === undefined) return emptyFileWarning(file);
    const longest = lists
      .filter((other) => other.bin === bin && path.dirname(other.file) === path.dirname(file))
      .reduce((most, other) => (other.foreignClasses.length > most.foreignClasses.length ? other : most));
    const held = new Set(foreignClasses.flat());
    const missing = longest.foreignClasses.flat().filter((word) => !held.has(word));
    if (missing.length === 0) return [];
    const message = `This list may have been cut short. It lacks ${missing.length} of the words in ${path.basename(longest.file)}, starting with ${quote(missing[0])}.`;
    return { file, severity: 'warning', code: 'incomplete-list', message };
  });
}

export function emptyFileWarning(file: string): Problem {
  return { file, severity: 'warning', code: 'empty-file', message: 'This file holds no words.' };
}
