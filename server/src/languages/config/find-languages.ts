import path from 'node:path';
import type { FileAccess } from '../file-access';
import type { ConfigModel } from './model';
import { dependsOnLanguage, listPathSettings, type PathSetting } from './paths';
import { isLanguageName, languageVariable, withLanguage } from './values';

/**
 * Returns the language that the config names, or else the sorted languages for which a corpus or list exists. People
 * have dictionaries for many more languages than they have text for, so `dictfile` is used only if no other path finds a language.
 */
export function findLanguages(model: ConfigModel): string[] {
  const named = model.entries.get('language')?.value;
  if (typeof named === 'string') return [named];
  const { files } = model.source;
  const settings = listPathSettings(model);
  // With wikisrc=$LANG$.txt and wikitrg=en.txt, "en" is not a language to train.
  const fixedPaths = new Set(settings.flatMap(({ templates }) => (dependsOnLanguage(templates) ? [] : templates)));

  function findIn(searched: PathSetting[]): string[] {
    const found = searched
      .flatMap(({ templates }) => templates)
      .flatMap((template) =>
        findMatchingLanguages(files, template).filter((language) => !fixedPaths.has(withLanguage(template, language))),
      );
    return [...new Set(found)].sort();
  }

  const withText = findIn(settings.filter(({ key }) => key !== 'dictfile'));
  return withText.length > 0 ? withText : findIn(settings);
}

/** Returns the languages for which `template` is an existing path. Ignores names with a dot, such as `es.bak`. */
export function findMatchingLanguages(files: FileAccess, template: string): string[] {
  const segments = template.split(path.sep);
  const index = segments.findIndex((segment) => segment.includes(languageVariable));
  if (index < 0) return [];
  const segment = segments[index];
  const prefixLength = segment.indexOf(languageVariable);
  const uses = segment.split(languageVariable).length - 1;
  const fixedLength = withLanguage(segment, '').length;

  return files.namesIn(path.resolve(segments.slice(0, index).join(path.sep) + path.sep)).flatMap((name) => {
    const language = name.slice(prefixLength, prefixLength + (name.length - fixedLength) / uses);
    const matches = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_@+-]*$/u.test(language) && withLanguage(segment, language) === name;
    return matches && files.kindOf(withLanguage(template, language)) !== undefined ? language : [];
  });
}

/** Returns an error message if `language` is not a valid name for a run folder, otherwise undefined. */
export function validateLanguage(language: string): string | undefined {
  if (isLanguageName(language)) return undefined;
  return `A language is a plain name such as "es", not ${JSON.stringify(language)}.`;
}
