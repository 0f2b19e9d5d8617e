import { Growable } from '../../base/collections/growable';
import { SparseBuilder } from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import { parseDecimal } from '../../base/files/decimal';
import { limits } from '../../base/files/limits';
import { readLines } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import { quote } from '../../base/quote';
import type { CandidateSets } from '../../learning/data/candidate-sets';

const BLANKS = /[ \t]+/;

/**
 * Reads Vowpal Wabbit's text format: `label [importance] ['tag]|namespace[:scale] feature[:value] ...`. A positive label
 * marks a correct candidate. A feature in a namespace is named `namespace^feature`; outside one, the feature numbered
 * `n` is named `numbered[n - 1]`.
 */
export async function readVwRows(file: string, numbered: readonly string[]): Promise<Omit<CandidateSets, 'start'>> {
  const [loss, importance] = [new Growable(Float32Array), new Growable(Float32Array)];
  const names = new Vocabulary(numbered);
  const nameOfNumber = new Map(numbered.map((name, i) => [String(i + 1), name]));
  const rows = new SparseBuilder(names.size);

  const onLine = (text: string, line: number): void => {
    if (text.trim() === '') return;
    const place = { file, line };
    const [head, ...namespaces] = text.split('|');
    if (namespaces.length === 0) throw badRow(place, 'Expected a label, "|" and the features.');
    const { label, weight } = parseHead(head, place);
    loss.push(label > 0 ? 0 : 1);
    importance.push(weight);
    for (const cells of namespaces.map((part) => part.split(BLANKS))) {
      const [namespace, scale] = parseCell(cells[0], place);
      for (const cell of cells.slice(1)) {
        if (cell === '') continue;
        const [feature, value] = parseCell(cell, place);
        const name = namespace === '' ? (nameOfNumber.get(feature) ?? feature) : `${namespace}^${feature}`;
        if (!Number.isFinite(Math.fround(scale * value)))
          throw badRow(place, `Once scaled, ${quote(cell)} is too large.`);
        rows.add(names.add(name), scale * value);
      }
    }
    rows.endRow();
  };
  await readLines(file, onLine, { longestLine: limits.row });
  return { loss: loss.view(), importance: importance.view(), features: { names: names.words, rows: rows.build() } };
}

function parseHead(head: string, place: Place): { label: number; weight: number } {
  const words = head.trim().split(BLANKS);
  const hasTag = words.length > 1 && (words[words.length - 1].startsWith("'") || head === head.trimEnd());
  const [label, weight = 1, initial = 0, ...extra] = (hasTag ? words.slice(0, -1) : words).map(parseDecimal);
  if (Number.isNaN(label)) throw badRow(place, `Expected a label such as +1 or -1, but found ${quote(words[0])}.`);
  if (!(weight >= 0 && Number.isFinite(Math.fround(weight))))
    throw badRow(place, `Expected an importance weight of 0 or more, but found ${quote(words[1])}.`);
  if (initial !== 0 || extra.length > 0)
    throw badRow(place, 'Only a label, an importance weight and a tag may precede "|".');
  return { label, weight };
}

/** `name` or `name:number`. */
function parseCell(cell: string, place: Place): [name: string, value: number] {
  const colon = cell.indexOf(':');
  if (colon < 0) return [cell, 1];
  const value = Math.fround(parseDecimal(cell.slice(colon + 1)));
  if (!Number.isFinite(value)) throw badRow(place, `Expected a number after the ":" in ${quote(cell)}.`);
  return [cell.slice(0, colon), value];
}

function badRow(place: Place, message: string): InputError {
  return InputError.at(place, 'bad-row', message);
}
