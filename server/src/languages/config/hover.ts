import type { Hover } from 'vscode-languageserver-types';
import type { PathOption } from '../../settings/option';
import { rangeOf } from '../language-service';
import { codeSpan } from '../markdown';
import { describeOption } from './describe-option';
import { findLanguages } from './find-languages';
import { keyNamed, optionOf } from './keys';
import type { ConfigModel } from './model';
import { dependsOnLanguage, resolvePath, templatesOf } from './paths';
import { languageVariable, readValue } from './values';

const mostLanguagesShown = 10;

export function hoverConfig(model: ConfigModel, offset: number): Hover | null {
  const setting = model.lines
    .flatMap((line) => line.settings)
    .find(({ start, end }) => start <= offset && offset <= end);
  const key = keyNamed(setting?.key.text ?? '');
  if (setting === undefined || key === undefined) return null;

  const option = optionOf(key);
  const value = readValue(option, setting.value.text);
  const paragraphs = [`**${key}**`, describeOption(option)];
  if (option.type === 'path' && typeof value === 'string') paragraphs.push(describePath(model, option, value));
  return {
    contents: { kind: 'markdown', value: paragraphs.join('\n\n') },
    range: rangeOf(model.source.document, setting),
  };
}

function describePath(model: ConfigModel, option: PathOption, value: string): string {
  const { files } = model.source;
  const templates = templatesOf(model, option.base, value);
  const languages = dependsOnLanguage(templates) ? findLanguages(model) : [];

  function show(language: string): string {
    const resolved = resolvePath(files, templates, language);
    return codeSpan(resolved) + (files.kindOf(resolved) === undefined ? ' (not found)' : '');
  }

  if (languages.length === 0) return `Resolves to ${show(languageVariable)}`;
  const rows = languages.slice(0, mostLanguagesShown).map((language) => `- ${codeSpan(language)}: ${show(language)}`);
  if (languages.length > rows.length) rows.push(`- and ${languages.length - rows.length} more`);
  return `Resolves to\n\n${rows.join('\n')}`;
}
