import type { Problem } from '../../base/problem';
import { referencesOf, type NbestList } from '../nbest-list';
import { wordsOf } from './metric';

/** Notices references that cannot be those of a file's lists. They would give a figure that means nothing. */
export class ReferenceCheck {
  private sets = 0;
  private unrelated = 0;

  add(list: NbestList): void {
    const words = new Set(referencesOf(list).flatMap(wordsOf));
    this.sets++;
    if (words.size > 0 && !list.texts.some((text) => wordsOf(text).some((word) => words.has(word)))) this.unrelated++;
  }

  warnings(file: string): Problem[] {
    if (2 * this.unrelated <= this.sets) return [];
    const message = `In ${this.unrelated} of ${this.sets} sets, no hypothesis has a word of the reference. Check that the references belong to this list and have the same case, and that the list has words in place of their numbers.`;
    return [{ file, severity: 'warning', code: 'unrelated-references', message }];
  }
}
