import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver-types';
import type { FileKey } from '../../settings/config-options';
import { rangeOf, type Span } from '../language-service';
import { toMarkup } from '../markdown';
import { suggestAgain } from '../suggest-again';
import { completePath } from './complete-path';
import { describeOption, describeType } from './describe-option';
import { choicesFor, formatName } from './inputs';
import { configKeys, defaultOf, findKey, namesOf, optionOf } from './keys';
import { type ConfigModel, meetsCondition } from './model';
import type { Setting } from './parse';
import { noInput } from './rules';

export function completeConfig(model: ConfigModel, offset: number): CompletionItem[] {
  const line = model.lines.findLast(({ start }) => start <= offset);
  if (line === undefined || line.tokens.some(({ kind, start }) => kind === 'comment' && start < offset)) return [];

  const cursor = { start: offset, end: offset };
  const setting = line.settings.findLast(({ start }) => start <= offset);
  if (setting === undefined) return line.settings.length === 0 ? completeKey(model, cursor) : [];
  if (offset <= setting.key.end) return completeKey(model, setting.key, setting);

  const key = findKey(setting.key.text);
  const { equals, value } = setting;
  if (key === undefined || equals.text === '' || offset < equals.end || offset > value.end) return [];
  const written = offset < value.start ? { ...cursor, text: '' } : value;
  const option = optionOf(key);
  return option.type === 'path' ? completePath(model, option, written, offset) : completeValue(model, key, written);
}

function completeKey(model: ConfigModel, span: Span, current?: Setting): CompletionItem[] {
  const range = rangeOf(model.source.document, span);
  const hasEquals = Boolean(current?.equals.text);
  const hasNoInput = meetsCondition(model, noInput);
  return configKeys
    .filter((key) => !model.entries.has(key) || model.entries.get(key)?.setting === current)
    .flatMap((key) => namesOf(key).map((name) => ({ key, name })))
    .map(({ key, name }, index) => ({
      label: name,
      kind: CompletionItemKind.Property,
      detail: describeType(optionOf(key)),
      documentation: toMarkup(describeOption(optionOf(key))),
      sortText: `${model.ineffectiveKeys.has(key) && !hasNoInput ? 1 : 0}${String(index).padStart(2, '0')}`,
      textEdit: { range, newText: hasEquals ? name : `${name}=` },
      command: hasEquals ? undefined : suggestAgain,
    }));
}

function completeValue(model: ConfigModel, key: FileKey, span: Span): CompletionItem[] {
  const defaultValue = defaultOf(key, model.input);
  const option = optionOf(key);
  const choices = option.type === 'choice' ? option.choices : [defaultValue].filter((value) => value !== '');
  const values = option.type === 'boolean' ? [true, false] : option.type === 'name' ? choicesFor(model, key) : choices;
  return values.map((value) => ({
    label: String(value),
    kind: CompletionItemKind.Value,
    detail: value === defaultValue ? 'default' : undefined,
    textEdit: { range: rangeOf(model.source.document, span), newText: formatName(String(value)) },
  }));
}
