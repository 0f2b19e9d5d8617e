import type { Option } from '../../settings/option';
import { languageLimits } from '../limits';
import type { Value } from './keys';

export const languageVariable = '$LANG$';

const booleans = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

/** Parses the text of a value. Returns undefined if it is invalid for the option. */
export function readValue(option: Option, written: string): Value | undefined {
  if (hasUnclosedQuote(option, written)) return undefined;
  const text = isQuoted(written) ? written.slice(1, -1) : written;
  switch (option.type) {
    case 'boolean':
      return booleans.get(text.toLowerCase());
    case 'integer': {
      // Digits only: "1,000" and "1.000" are a thousand to some people and one to others.
      const number = /^\+?\d+$/.test(text) ? Number(text) : NaN;
      return number >= option.minimum && number <= option.maximum ? number : undefined;
    }
    case 'fraction': {
      const number = /^[\d.,e+-]+$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
      return number > 0 && number <= 1 ? number : undefined;
    }
    case 'choice': {
      const normalise = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
      const names = [...option.choices.map((choice) => [choice, choice]), ...(option.aliases ?? [])];
      return names.find(([name]) => normalise(name) === normalise(text))?.[1];
    }
    case 'characters':
      // `none` adds only letters, which changes nothing, but it is a setting, so no sign is learned.
      return /^([^\p{L}\p{Z}\p{C}]|\p{Co}|[ʼʻꞌ])*$|^none$/u.test(text) ? text : undefined;
    case 'name':
      return text === '' ? undefined : text;
    case 'language':
      return isLanguageName(text) ? text : undefined;
    case 'subfolder':
      return /^([/~]|[a-z]:)|(^|\/)\.\.(\/|$)|\0/i.test(normalisePath(text)) ? undefined : normalisePath(text);
    case 'path':
      return text === '' || text.length > languageLimits.pathLength ? undefined : normalisePath(text);
  }
}

/** Whether a run folder can have this name. */
export function isLanguageName(text: string): boolean {
  return /^[^/\\:\p{Cc}]+$/u.test(text) && !/^[. ]+$/.test(text);
}

/** Normalises backslashes and the case of `$LANG$`, so that a config written on Windows works everywhere. */
export function normalisePath(text: string): string {
  return text.replaceAll('\\', '/').replace(/\$lang\$/gi, () => languageVariable);
}

export function withLanguage(template: string, language: string): string {
  return template.replaceAll(languageVariable, () => language);
}

export function hasUnclosedQuote(option: Option, written: string): boolean {
  // The most common value of a `characters` option is an apostrophe, so it is accepted without quotes.
  return option.type !== 'characters' && /^["']/.test(written) && !isQuoted(written);
}

function isQuoted(written: string): boolean {
  return /^("[^"]*"|'[^']*')$/.test(written);
}
