import type { Problem } from '../../base/problem';
import type { Assignment } from './assign-roles';

/** Says what else training needs. `folder` is the place of a problem that concerns no one file. */
export function findMissingInputs({ sources }: Assignment, folder: string): Problem[] {
  const { dictionary, text, translation, comparableText, comparableGlossText } = sources;
  const missing = (file: string, code: string, message: string): Problem[] => [
    { file, severity: 'error', code, message },
  ];
  if (text?.kind === 'text' && !translation) {
    const others = `${dictionary ? '' : 'a dictionary, and '}a large text on the same topics in the language of the glosses`;
    const message = `The text has no translation. Add its translation, verse by verse or line by line. If there is none, add ${others}.`;
    return missing(text.path, 'no-translation', message);
  }
  if (translation && !text) {
    const message =
      'There is no text in the language, only one in the language of the glosses. Add the text that it translates.';
    return missing(translation.path, 'no-text', message);
  }
  if (comparableText && !comparableGlossText) {
    const message =
      'The comparable text has nothing to be compared with. Add a text on the same topics in the language of the glosses.';
    return missing(comparableText.path, 'no-translation', message);
  }
  if (comparableGlossText && !comparableText) {
    const message = 'There is no comparable text in the language itself. Add one, or leave this text out.';
    return missing(comparableGlossText.path, 'no-text', message);
  }
  if (!text && !comparableText) {
    const message =
      'There is no text. Add a text in the language with its translation, such as two Paratext projects or a FLEx text.';
    return missing(folder, 'no-text', message);
  }
  if (!text && comparableText && !dictionary) {
    const message =
      'There is no dictionary. Texts that do not translate each other need one. Add a word list, or a text with its translation.';
    return missing(comparableText.path, 'no-dictionary', message);
  }
  return [];
}
