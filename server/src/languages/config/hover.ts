import type { Hover } from 'vscode-languageserver-types';
import type { PathOption } from '../../settings/option';
import { rangeOf, touches } from '../language-service';
import { codeSpan, formatPath, toMarkup } from '../markdown';
import { describeOption } from './describe-option';
import { findLanguages } from './find-languages';
import { findKey, optionOf } from './keys';
import type { ConfigModel } from './model';
import { dependsOnLanguage, resolvePath, buildPathTemplates } from './paths';
import { languageVariable, readValue } from './values';

const MAX_LANGUAGES_SHOWN = 10;

export function hoverConfig(model: ConfigModel, offset: number): Hover | null {
  const setting = model.lines.flatMap((line) => line.settings).find((each) => touches(each, offset));
  const key = findKey(setting?.key.text ?? '');
  if (setting === undefined || key === undefined) return null;

  const option = optionOf(key);
  const value = readValue(option, setting.value.text);
  const paragraphs = [`**${key}**`, describeOption(option)];
  if (option.type === 'path' && typeof value === 'string') paragraphs.push(describePath(model, option, value));
  return {
    contents: toMarkup(paragraphs.join('\n\n')),
    range: rangeOf(model.source.document, setting),
  };
}

function describePath(model: ConfigModel, option: PathOption, value: string): string {
  const { files } = model.source;
  const templates = buildPathTemplates(model, option.base, value);
  const languages = dependsOnLanguage(templates) ? findLanguages(model) : [];
  const show = (language: string): string => formatPath(resolvePath(files, templates, language), files);

  if (languages.length === 0) return `Resolves to ${show(languageVariable)}`;
  const rows = languages.slice(0, MAX_LANGUAGES_SHOWN).map((language) => `- ${codeSpan(language)}: ${show(language)}`);
  if (languages.length > rows.length) rows.push(`- and ${languages.length - rows.length} more`);
  return `Resolves to\n\n${rows.join('\n')}`;
}
