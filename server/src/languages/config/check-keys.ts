import type { FileKey } from '../../settings/config-options';
import type { Finding } from '../language-service';
import { languageLimits } from '../limits';
import { describeType } from './describe-option';
import { createFinding } from './findings';
import { addKey, suggestValueFixes } from './fixes';
import { optionOf } from './keys';
import { type ConfigModel, meetsCondition, nameOf, valueOf } from './model';
import type { Setting } from './parse';
import { dependencyRules, noInput } from './rules';
import { hasUnclosedQuote } from './values';

/** Runs the checks on keys and values that need no disk access. */
export function checkKeys(model: ConfigModel): Finding[] {
  return [...checkEntries(model), ...checkRequired(model), ...checkDependencies(model)];
}

function* checkEntries(model: ConfigModel): Iterable<Finding> {
  const hasNoInput = meetsCondition(model, noInput);
  for (const [key, { setting, value }] of model.entries) {
    const rule = model.ineffectiveKeys.get(key);
    if (rule === undefined) {
      if (value === undefined) yield diagnoseBadValue(key, nameOf(model, key), setting);
    } else if (value !== false && !hasNoInput) {
      const message = `"${nameOf(model, key)}" has no effect ${rule.reason}.`;
      yield { ...createFinding(rule.severity, 'useless-key', setting, message), unnecessary: true };
    }
  }
}

function diagnoseBadValue(key: FileKey, name: string, setting: Setting): Finding {
  const { value } = setting;
  const expected = describeType(optionOf(key));
  if (value.text === '') return createFinding('error', 'bad-value', setting, `"${name}" needs a value: ${expected}.`);
  if (optionOf(key).type === 'path' && value.text.length > languageLimits.pathLength)
    return createFinding('error', 'bad-value', value, `A path has at most ${languageLimits.pathLength} characters.`);
  const message = hasUnclosedQuote(optionOf(key), value.text)
    ? `The value of "${name}" starts with a quote, and must end where that quote is closed.`
    : `"${name}" must be ${expected}, not ${/^["']/.test(value.text) ? value.text : `"${value.text}"`}.`;
  return createFinding('error', 'bad-value', value, message, ...suggestValueFixes(optionOf(key), value));
}

function* checkRequired(model: ConfigModel): Iterable<Finding> {
  const [firstLine] = model.lines;
  const span = { start: 0, end: firstLine.tokens.findLast(({ kind }) => kind !== 'newline')?.end ?? 0 };
  if (meetsCondition(model, { dictfile: false, parallelsrc: false, paralleltrg: false })) {
    const name = nameOf(model, 'dictfile');
    const message = `The required key "${name}" is not set. Only parallel text can be used without a dictionary.`;
    yield createFinding('error', 'missing-key', span, message, addKey(model.lines, name));
  }
  if (meetsCondition(model, noInput)) {
    const message =
      'There is nothing to train from. Name a parallel text with "text" and "translation", corpora with "wikisrc" and "wikitrg" or "crawlssrc" and "crawlstrg", ' +
      'or Babel\'s lists with "wikidir" or "crawlsdir".';
    yield createFinding('error', 'missing-key', span, message);
  }
}

function* checkDependencies(model: ConfigModel): Iterable<Finding> {
  if (!meetsCondition(model, { readData: true })) return;
  const reported = new Set<FileKey>();
  for (const { key, when, needs } of dependencyRules) {
    const entry = model.entries.get(key);
    if (entry === undefined || !valueOf(model, key) || reported.has(needs)) continue;
    if (!meetsCondition(model, { ...when, [needs]: false })) continue;
    reported.add(needs);
    yield createFinding(
      'error',
      'needs-key',
      entry.setting.key,
      `"${nameOf(model, key)}" needs "${nameOf(model, needs)}", which is not set.`,
      addKey(model.lines, nameOf(model, needs), entry.setting),
    );
  }
}
