import { InputError } from '../../problems/input-error';
import { Growable } from '../collections/growable';
import type { CandidateSets } from '../models/candidate-sets';
import { parseDecimal } from './decimal';
import { quote } from './file-errors';
import { readLines } from './text-input';

/** Reads lines such as `+1 | 1:0.5 2:4`. The feature numbered `n` is `names[n - 1]`. */
export async function readVwRows(file: string, names: readonly string[]): Promise<Omit<CandidateSets, 'start'>> {
  const loss = new Growable(Float32Array);
  const columns = names.map(() => new Growable(Float32Array));
  const row = new Float32Array(names.length);
  await readLines(file, (text, line) => {
    if (text.trim() === '') return;
    const refuse = (message: string): InputError => InputError.at({ file, line }, 'bad-row', message);
    const [label, cells] = text.split('|').map((part) => part.trim());
    if (cells === undefined || Number.isNaN(parseDecimal(label)))
      throw refuse('Expected +1 or -1, "|" and the features.');
    row.fill(0);
    for (const cell of cells.split(/\s+/).filter(Boolean)) {
      const [number, value] = cell.split(':').map(parseDecimal);
      if (names[number - 1] === undefined || !Number.isFinite(value)) {
        throw refuse(`Expected a feature from 1 to ${names.length}, ":" and a number, but found ${quote(cell)}.`);
      }
      row[number - 1] += value;
    }
    loss.push(parseDecimal(label) > 0 ? 0 : 1);
    columns.forEach((column, feature) => column.push(row[feature]));
  });
  return { loss: loss.view(), features: { names, columns: columns.map((column) => column.view()) } };
}
