import path from 'node:path';
import type { Hover } from 'vscode-languageserver-types';
import { describeExample, describeTotals } from '../../protocol/input-summary';
import type { PathOption } from '../../settings/option';
import { rangeOf, touches } from '../language-service';
import { codeBlock, codeSpan, escapeMarkdown, formatPath, toMarkup } from '../markdown';
import { checkConfig } from './check';
import { describeOption } from './describe-option';
import { writtenName } from './entries';
import { findLanguages } from './find-languages';
import { type ConfigInput, lookAtInputs } from './inputs';
import { findKey, namesOf, optionOf } from './keys';
import type { ConfigModel } from './model';
import { buildPathTemplates, dependsOnLanguage, resolvePath } from './paths';
import { languageVariable, readValue } from './values';

const MAX_LANGUAGES_SHOWN = 10;

export function hoverConfig(model: ConfigModel, offset: number): Hover | null {
  const setting = model.lines.flatMap((line) => line.settings).find((each) => touches(each, offset));
  const key = findKey(setting?.key.text ?? '');
  if (setting === undefined || key === undefined) return null;

  const option = optionOf(key);
  const value = readValue(option, setting.value.text);
  const name = writtenName(key, setting);
  const others = namesOf(key).flatMap((each) => (each === name ? [] : ` (also \`${each}\`)`));
  const paragraphs = [`**${name}**${others.join('')}`, describeOption(option)];
  if (option.type === 'path' && typeof value === 'string') paragraphs.push(describePath(model, option, value));
  const inputs = option.type === 'path' ? lookAtInputs(model).filter((input) => input.key === key) : [];
  if (inputs.length > 0 && touches(setting.value, offset)) {
    // The editor shows an underline's message in the same hover.
    const isUnderlined = checkConfig(model).some(({ code, span }) => code === 'unusable-file' && touches(span, offset));
    // Only about ten lines are visible without scrolling, so the file's content comes first.
    paragraphs.unshift(...inputs.filter(({ summary }) => !(isUnderlined && summary?.error)).flatMap(describeInput));
  } else paragraphs.push(...inputs.flatMap(describeInput));
  return { contents: toMarkup(paragraphs.join('\n\n')), range: rangeOf(model.source.document, setting) };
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

function describeInput({ request, summary }: ConfigInput): string[] {
  if (!summary) return [];
  const title = codeSpan(path.basename(request.paths[0]));
  if (summary.error) return [`${title}: ${escapeMarkdown(summary.error.message)}`];
  const examples = summary.examples.map((example) => describeExample(summary.role, example));
  return [
    `${title} is read as ${escapeMarkdown(describeTotals(summary))}`,
    ...(examples.length > 0 ? [codeBlock(examples.join('\n'), 'text')] : []),
    ...summary.notes.map(({ message }) => escapeMarkdown(message)),
  ];
}
