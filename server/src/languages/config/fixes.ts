import type { Option } from '../../settings/option';
import { insertAt, replaceWith } from '../edits';
import type { Fix } from '../language-service';
import { findNearestName } from '../nearest-name';
import { findKey } from './keys';
import type { Line, Setting, Token } from './parse';

export function splitLine(settings: readonly Setting[]): Fix {
  const edits = settings
    .slice(1)
    .map(({ start }, index) => ({ span: { start: settings[index].end, end: start }, newText: '\n' }));
  return { title: 'Put each setting on a line of its own', edits };
}

/** Changes `key: value` and `key value` to `key=value`. */
export function addEquals({ key }: Setting): Fix[] {
  const [, name = '', value = ''] = /^(\w+)[\s:]*(.*)$/.exec(key.text) ?? [];
  return findKey(name) === undefined ? [] : [replaceWith(key, `${name}=${value}`)];
}

/** Inserts `key=` on the line below `neighbour`, or else at the end of the file. */
export function addKey(lines: readonly Line[], key: string, neighbour?: Setting, value = ''): Fix {
  const line = lines.find(({ settings }) => settings.some((each) => each === neighbour)) ?? lines[lines.length - 1];
  const startsLine = line.tokens.length === 0 || line.tokens.at(-1)?.kind === 'newline';
  return insertAt(
    line.end,
    `${startsLine ? '' : '\n'}${key}=${value}\n`,
    value === '' ? `Add "${key}"` : `Set ${key} to ${value}`,
  );
}

export function suggestValueFixes(option: Option, value: Token): Fix[] {
  const meant = option.type === 'boolean' ? findNearestName(value.text, ['true', 'false']) : undefined;
  return meant === undefined ? [] : [replaceWith(value, meant)];
}
