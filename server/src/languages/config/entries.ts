import type { FileKey } from '../../settings/config-options';
import { replaceWith } from '../edits';
import type { Finding } from '../language-service';
import { findNearestName } from '../nearest-name';
import { createFinding } from './findings';
import { addEquals, splitLine } from './fixes';
import { findKey, keyNames, optionOf, type Value } from './keys';
import type { Line, Setting } from './parse';
import { readValue } from './values';

/** The effective setting of a key: the last one in the file. */
export interface Entry {
  setting: Setting;
  /** Undefined if the value is invalid for the key. */
  value: Value | undefined;
}

export interface Entries {
  entries: Map<FileKey, Entry>;
  /** Keys that an invalid line was probably meant to set. They get no further diagnostics. */
  attempted: Set<FileKey>;
  findings: Finding[];
}

/** Matches each setting to its key, and reports invalid lines and duplicate keys. */
export function readEntries(lines: readonly Line[]): Entries {
  const result: Entries = { entries: new Map(), attempted: new Set(), findings: [] };
  const lineNumbers = new Map<FileKey, number>();
  for (const [index, { settings }] of lines.entries()) {
    if (settings.length > 1) result.findings.push(diagnoseSeveralSettings(settings));
    for (const setting of settings) {
      const key = setting.equals.text === '' ? undefined : findKey(setting.key.text);
      if (key === undefined) {
        const meant = findNearestName(setting.key.text.split(/[\s:]/)[0], keyNames);
        const meantKey = findKey(meant ?? '');
        if (meantKey !== undefined) result.attempted.add(meantKey);
        if (settings.length === 1) result.findings.push(diagnoseInvalidSetting(setting, meant));
        continue;
      }
      const earlier = result.entries.get(key)?.setting;
      if (earlier) {
        const [name, earlierName] = [writtenName(key, setting), writtenName(key, earlier)];
        const alias = name === earlierName ? '' : `, as "${earlierName}"`;
        const message = `"${name}" is already set on line ${lineNumbers.get(key)}${alias}. The last value is used.`;
        result.findings.push(createFinding('warning', 'duplicate-key', setting.key, message));
      }
      lineNumbers.set(key, index + 1);
      result.entries.set(key, { setting, value: readValue(optionOf(key), setting.value.text) });
    }
  }
  return result;
}

/** The name of the key that this setting uses, in its usual case. */
export function writtenName(key: FileKey, setting: Setting): string {
  const { plainName } = optionOf(key);
  return setting.key.text.toLowerCase() === plainName ? plainName : key;
}

function diagnoseSeveralSettings(settings: readonly Setting[]): Finding {
  const span = { start: settings[1].start, end: settings[settings.length - 1].end };
  const message = `This line holds ${settings.length} settings. Put each on a line of its own, or quote a value that holds "=".`;
  return createFinding('error', 'several-settings', span, message, splitLine(settings));
}

function diagnoseInvalidSetting(setting: Setting, meant: string | undefined): Finding {
  if (setting.equals.text === '' || setting.key.text === '') {
    const message = `Expected ${meant ?? 'key'}=value, or a comment that starts with "#".`;
    return createFinding('error', 'not-a-setting', setting, message, ...addEquals(setting));
  }
  const suggestion = meant === undefined ? '' : ` Did you mean "${meant}"?`;
  const fixes = meant === undefined ? [] : [replaceWith(setting.key, meant)];
  return createFinding(
    'error',
    'unknown-key',
    setting.key,
    `Unknown key "${setting.key.text}".${suggestion}`,
    ...fixes,
  );
}
