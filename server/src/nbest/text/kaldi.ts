import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import { readKeyedFile, type KeyedLines } from './keyed-file';
import { badLine, requireNumber, splitKey } from './list-format';
import type { Feature, ListFormat, ListInput, TextCandidate, TextSet } from './list-format';

const HYPOTHESIS_ID = /^(.+)-(\d+)$/;

/** `utterance-n words`, as `nbest-to-linear` writes it, with a file of `utterance-n cost` for each cost. */
export const kaldi: ListFormat = {
  name: 'Kaldi',
  metric: 'wer',
  recognises: (line) => HYPOTHESIS_ID.test(splitKey(line)[0]),
  read,
};

interface RankedLine {
  id: string;
  rank: number;
  text: string;
  place: Place;
}

/** Holds the files in memory, because sorting them, as Kaldi's scripts do, puts `-10` before `-2`. */
async function* read({ file, costs }: ListInput, onProgress?: OnProgress): AsyncGenerator<TextSet> {
  const utterances = new Map<string, RankedLine[]>();
  for (const [id, { text, line }] of await readKeyedFile(file, onProgress)) {
    const match = HYPOTHESIS_ID.exec(id);
    if (!match) throw badLine({ file, line }, `Expected an id such as "utterance-1", but found ${quote(id)}.`);
    const lines = utterances.get(match[1]) ?? [];
    lines.push({ id, rank: Number(match[2]), text, place: { file, line } });
    utterances.set(match[1], lines);
  }
  const tables = await Promise.all(costs.map(async (file) => ({ file, lines: await readKeyedFile(file) })));
  for (const [key, lines] of utterances) {
    const { place } = lines[0];
    const candidates = lines.sort((a, b) => a.rank - b.rank).map((line) => candidateOf(line, tables));
    yield { key, place, referenceAt: 'key', references: [], candidates };
  }
}

/** Costs are named by position, because the files of training and devtest lists have different names. */
function candidateOf({ id, text, place }: RankedLine, tables: { file: string; lines: KeyedLines }[]): TextCandidate {
  const features = tables.map(({ file, lines }, index): Feature => {
    const cost = lines.get(id);
    if (!cost) throw InputError.at(place, 'no-cost', `${file} has no cost for ${quote(id)}.`);
    return [`cost_${index + 1}`, requireNumber(cost.text, 'the cost', { file, line: cost.line })];
  });
  return { text, features, score: features.reduce((score, [, cost]) => score - cost, 0) };
}
