import path from 'node:path';
import type { FileKey } from '../../settings/config-options';
import type { Finding } from '../language-service';
import { targetNames } from './describe-option';
import { findLanguages } from './find-languages';
import { createFinding } from './findings';
import { listExpectedFiles } from './folder-contents';
import { nameOf, valueOf, type ConfigModel } from './model';
import { dependsOnLanguage, listPathSettings, resolveLanguageFolder, resolvePath, type PathSetting } from './paths';
import { diagnosePathSyntax } from './path-syntax';
import { languageVariable } from './values';

/**
 * Checks the paths for `language`, or else for each language found on disk. A path that is missing for any one language
 * is an error, because a config without errors must train for every language.
 */
export function checkPaths(model: ConfigModel, language?: string): Finding[] {
  const languages = language === undefined ? findLanguages(model) : [language];
  const findings = (languages.length > 0 ? languages : [languageVariable]).flatMap((each) =>
    checkPathsForLanguage(model, each),
  );
  // A path that is the same for all languages is reported once.
  return [...new Map(findings.map((each) => [`${each.span.start} ${each.message}`, each])).values()];
}

/** `language` is the literal `$LANG$` if no language was found. */
function checkPathsForLanguage(model: ConfigModel, language: string): Finding[] {
  const { files } = model.source;
  const languageFolder = resolveLanguageFolder(model, language);
  const hasDataFolder = valueOf(model, 'inputDataDirectory') !== undefined;
  const findings: Finding[] = [];
  const reported: string[] = [];

  for (const pathSetting of listPathSettings(model)) {
    const { option, templates } = pathSetting;
    if (option.base === 'language' && !hasDataFolder) continue;
    const resolved = resolvePath(files, templates, language);
    if (reported.some((folder) => isInside(resolved, folder))) continue;

    const lacksLanguageFolder =
      option.base === 'language' && isInside(resolved, languageFolder) && files.kindOf(languageFolder) === undefined;
    const target = lacksLanguageFolder && language !== languageVariable ? languageFolder : resolved;
    const problem = checkExistence(model, pathSetting, target, language);
    if (problem === undefined) {
      findings.push(...checkContents(model, pathSetting, resolved, language));
      continue;
    }
    findings.push(problem);
    reported.push(lacksLanguageFolder ? languageFolder : resolved);
  }
  return findings;
}

function checkExistence(
  model: ConfigModel,
  { key, option, setting, templates }: PathSetting,
  target: string,
  language: string,
): Finding | undefined {
  const kind = model.source.files.kindOf(target);
  const wanted = targetNames[option.target];
  if (kind !== undefined) {
    if (option.target === kind || option.target === 'file-or-folder') return undefined;
    return createFinding(
      'error',
      'wrong-path-kind',
      setting.value,
      `"${nameOf(model, key)}" must be a ${wanted}, but ${target} is a ${kind}.`,
    );
  }
  const mistake = diagnosePathSyntax(setting.value);
  if (mistake) return mistake;
  if (target.includes(languageVariable)) {
    return createFinding('error', 'no-language', setting.value, `No ${wanted} matches ${target} for any language.`);
  }
  const forLanguage = dependsOnLanguage(templates) ? ` for language "${language}"` : '';
  return createFinding('error', 'missing-path', setting.value, `No such ${wanted}${forLanguage}: ${target}`);
}

function checkContents(model: ConfigModel, { key, setting }: PathSetting, folder: string, language: string): Finding[] {
  const missing = findMissingFiles(model, key, folder, language);
  if (missing.length === 0) return [];
  const shown = missing.length > 4 ? [...missing.slice(0, 3), `${missing.length - 3} more files`] : missing;
  const message = `${folder} lacks ${new Intl.ListFormat('en-GB').format(shown)}.`;
  return [createFinding('error', 'incomplete-folder', setting.value, message)];
}

function findMissingFiles(model: ConfigModel, key: FileKey, folder: string, language: string): string[] {
  return listExpectedFiles(model, key, language)
    .filter((name) => !name.includes(languageVariable))
    .filter((name) => model.source.files.kindOf(path.join(folder, name)) !== 'file');
}

function isInside(target: string, folder: string): boolean {
  return target.startsWith(folder + path.sep);
}
