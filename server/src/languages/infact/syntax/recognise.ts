import { findKey } from '../../config/keys';
import { parseConfig } from '../../config/parse';
import { languageLimits } from '../../limits';
import { parse } from './parse';
import type { Statement, Tree } from './tree';

/** ReFr's InFact files end in `.config`, as Rerank configs and the files of many other programs do. */
export function hasSharedEnding(name: string): boolean {
  return /\.(config|cfg|conf)$/i.test(name);
}

/** Whether a text is InFact, even with mistakes, and not a Rerank config or another program's settings. */
export function isInfactText(text: string): boolean {
  if (text.length > languageLimits.configSize) return false;
  const tree = parse(text);
  const { statements } = tree;
  if (statements.length === 0) return false;
  if (startsWithSpec(statements[0])) return true;
  if (hasMostlyConfigKeys(text) || hasSettingsInBraces(tree)) return false;
  return 2 * statements.filter((statement) => isComplete(statement, text)).length >= statements.length;
}

function hasMostlyConfigKeys(text: string): boolean {
  const settings = parseConfig(text).flatMap((line) => line.settings.filter(({ equals }) => equals.text !== ''));
  return 2 * settings.filter(({ key }) => findKey(key.text) !== undefined).length > settings.length;
}

/** Formats such as libconfig also have `name = value;`, but group their settings in braces. */
function hasSettingsInBraces({ tokens }: Tree): boolean {
  const kinds = tokens.map(({ kind }) => kind).filter((kind) => kind !== 'comment');
  return kinds.some((kind, index) => kind === '{' && kinds[index + 1] === 'word' && kinds[index + 2] === '=');
}

function startsWithSpec(statement: Statement): boolean {
  if (statement.kind === 'import' || statement.value.kind !== 'spec') return false;
  // A config's path can look like a spec: `dictfile=Words(1).tsv`.
  if (statement.kind === 'assignment' && findKey(statement.name.text) !== undefined) return false;
  const { name, open, hasSyntaxError } = statement.value;
  return /^\p{Lu}/u.test(name.text) && (name.end === open.start || !hasSyntaxError);
}

function isComplete(statement: Statement, text: string): boolean {
  if (text[statement.end - 1] !== ';' || statement.kind === 'lone-spec') return false;
  if (statement.kind === 'import') return statement.path !== undefined;
  return text.slice(statement.name.end, statement.value.start).includes('=');
}
