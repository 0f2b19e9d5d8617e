import { readLines } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { readKeyedFile } from './keyed-file';
import { splitKey, type TextSet } from './list-format';

export interface ReferenceFile {
  referenceOf(set: TextSet): string;
  /** Called after the last set. Warns of references that no set has used. */
  checkUnused(): Problem[];
}

/** The list's first set decides whether references are found by id or by line. */
export async function openReferences(file: string, { key, referenceAt }: TextSet): Promise<ReferenceFile> {
  if (referenceAt === 'key') return openById(file);
  const lines: string[] = [];
  await readLines(file, (text) => lines.push(text.trim()));
  return startWithIds(lines, key) ? openById(file) : openByLine(file, lines);
}

/** One sentence may start with a number by chance, so a numeric id counts only if every line starts with one. */
function startWithIds(lines: readonly string[], key: string): boolean {
  const ids = lines.filter((line) => line !== '').map((line) => splitKey(line)[0]);
  const isNumber = (id: string): boolean => /^\d+$/.test(id);
  return ids.includes(key) && new Set(ids).size === ids.length && (!isNumber(key) || ids.every(isNumber));
}

async function openById(file: string): Promise<ReferenceFile> {
  const lines = await readKeyedFile(file);
  const unused = new Set(Array.from(lines.values(), ({ line }) => line));
  return {
    referenceOf({ key, place }) {
      const found = lines.get(key);
      if (!found) throw InputError.at(place, 'no-reference', `No line of ${file} starts with the id ${quote(key)}.`);
      unused.delete(found.line);
      return found.text;
    },
    checkUnused: () => warnOfUnused(file, unused, 'The corpus figure leaves them out.'),
  };
}

function openByLine(file: string, lines: readonly string[]): ReferenceFile {
  const unused = new Set(lines.flatMap((text, index) => (text === '' ? [] : [index + 1])));
  return {
    referenceOf({ key, place, referenceAt }) {
      if (referenceAt !== 'key' && referenceAt < lines.length) {
        unused.delete(referenceAt + 1);
        return lines[referenceAt];
      }
      const message =
        referenceAt === 'key'
          ? `The id ${quote(key)} is not a number, so it names no line of ${file}.`
          : `The reference of the id ${quote(key)} would be line ${referenceAt + 1} of ${file}, which ends after line ${lines.length}.`;
      throw InputError.at(place, 'no-reference', message);
    },
    checkUnused: () =>
      warnOfUnused(file, unused, 'Check that the file has one line for each sentence, and that ids count from 0.'),
  };
}

function warnOfUnused(file: string, unused: ReadonlySet<number>, advice: string): Problem[] {
  if (unused.size === 0) return [];
  const [line] = unused;
  const message = `Some references have no n-best list: ${unused.size} in all, starting with this one. ${advice}`;
  return [{ file, line, severity: 'warning', code: 'unused-references', message }];
}
