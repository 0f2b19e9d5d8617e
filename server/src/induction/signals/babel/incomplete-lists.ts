import path from 'node:path';
import type { Problem } from '../../../base/problem';
import { quote } from '../../../base/quote';
import type { ScoredList } from '../../../inputs/babel/scored-file';
import type { ListFile } from './list-files';

type List = Pick<ListFile, 'file' | 'bin'> & Pick<ScoredList, 'foreignClasses'>;

/**
 * A list has no end mark, so one that was cut between two lines reads well. But the lists of one folder and frequency bin
 * are made for the same words, and that tells.
 */
export function incompleteLists(lists: readonly List[]): Problem[] {
  return lists.flatMap(({ file, bin, foreignClasses }) => {
    // A frequency bin may well hold no word.
    if (foreignClasses.length === 0 && bin === undefined) return emptyFile(file);
    const fullest = lists
      .filter((other) => other.bin === bin && path.dirname(other.file) === path.dirname(file))
      .reduce((most, other) => (other.foreignClasses.length > most.foreignClasses.length ? other : most));
    const held = new Set(foreignClasses.flat());
    const missing = fullest.foreignClasses.flat().filter((word) => !held.has(word));
    if (missing.length === 0) return [];
    const message = `This list may have been cut short. It lacks ${missing.length} of the words in ${path.basename(fullest.file)}, starting with ${quote(missing[0])}.`;
    return { file, severity: 'warning', code: 'incomplete-list', message };
  });
}

export function emptyFile(file: string): Problem {
  return { file, severity: 'warning', code: 'empty-file', message: 'This file holds no words.' };
}
