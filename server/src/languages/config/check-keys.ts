import type { ConfigKey } from '../../settings/config-options';
import type { Finding } from '../language-service';
import { languageLimits } from '../limits';
import { describeType } from './describe-option';
import { finding } from './findings';
import { addKey, respellValue } from './fixes';
import { configKeys, optionOf } from './keys';
import { holds, valueOf, type ConfigModel } from './model';
import type { Setting } from './parse';
import { needRules, noInput } from './rules';
import { hasUnclosedQuote } from './values';

/** Runs the checks on keys and values that need no disk access. */
export function checkKeys(model: ConfigModel): Finding[] {
  return [...checkEntries(model), ...checkRequired(model), ...checkNeeds(model)];
}

function* checkEntries(model: ConfigModel): Iterable<Finding> {
  const namesNoInput = holds(model, noInput);
  for (const [key, { setting, value }] of model.entries) {
    const rule = model.useless.get(key);
    if (rule === undefined) {
      if (value === undefined) yield badValue(key, setting);
    } else if (value !== false && !namesNoInput) {
      const message = `"${key}" has no effect ${rule.reason}.`;
      yield { ...finding(rule.severity, 'useless-key', setting, message), unnecessary: true };
    }
  }
}

function badValue(key: ConfigKey, setting: Setting): Finding {
  const { value } = setting;
  const expected = describeType(optionOf(key));
  if (value.text === '') return finding('error', 'bad-value', setting, `"${key}" needs a value: ${expected}.`);
  if (optionOf(key).type === 'path' && value.text.length > languageLimits.pathLength)
    return finding('error', 'bad-value', value, `A path has at most ${languageLimits.pathLength} characters.`);
  const message = hasUnclosedQuote(optionOf(key), value.text)
    ? `The value of "${key}" starts with a quote, and must end where that quote is closed.`
    : `"${key}" must be ${expected}, not ${/^["']/.test(value.text) ? value.text : `"${value.text}"`}.`;
  return finding('error', 'bad-value', value, message, ...respellValue(optionOf(key), value));
}

function* checkRequired(model: ConfigModel): Iterable<Finding> {
  const [firstLine] = model.lines;
  const span = { start: 0, end: firstLine.tokens.findLast(({ kind }) => kind !== 'newline')?.end ?? 0 };
  for (const key of configKeys) {
    if ('required' in optionOf(key) && holds(model, { [key]: false })) {
      yield finding('error', 'missing-key', span, `The required key "${key}" is not set.`, addKey(model.lines, key));
    }
  }
  if (holds(model, noInput)) {
    const message =
      'There is nothing to train from. Name corpora with "wikisrc" and "wikitrg" or "crawlssrc" and "crawlstrg", ' +
      'or Babel\'s lists with "wikidir" or "crawlsdir".';
    yield finding('error', 'missing-key', span, message);
  }
}

function* checkNeeds(model: ConfigModel): Iterable<Finding> {
  if (!holds(model, { readData: true })) return;
  const reported = new Set<ConfigKey>();
  for (const { key, when, needs } of needRules) {
    const entry = model.entries.get(key);
    if (entry === undefined || !valueOf(model, key) || reported.has(needs)) continue;
    if (!holds(model, { ...when, [needs]: false })) continue;
    reported.add(needs);
    yield finding(
      'error',
      'needs-key',
      entry.setting.key,
      `"${key}" needs "${needs}", which is not set.`,
      addKey(model.lines, needs, entry.setting),
    );
  }
}
