import type { Place } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import { filledLines, parseNumber } from '../files/text-lines';
import { tokensOf } from '../nbest-list';
import { joinSets } from './join-sets';
import { badLine, requireNumber, SCORE_FEATURE, type Feature, type ListFormat, type TextSet } from './list-format';

const SEPARATOR = '|||';
/** With `-report-segmentation`, Moses writes the source span after each phrase. */
const SOURCE_SPAN = / \|\d+-\d+\|(?= |$)/g;

/** `id ||| text ||| features ||| score`, as Moses, cdec, Joshua and Marian write it. Later fields are alignments. */
export const moses: ListFormat = {
  name: 'Moses',
  metric: 'bleu',
  recognises: (line) => /^[^\s|]*\s*\|\|\|/.test(line),
  read: ({ file }, onProgress) => joinSets(readHypotheses(file, onProgress)),
};

async function* readHypotheses(file: string, onProgress?: OnProgress): AsyncGenerator<TextSet> {
  for await (const [line, place] of filledLines(file, onProgress)) {
    const fields = line.split(SEPARATOR).map((field) => field.trim());
    if (fields.length < 4)
      throw badLine(place, `Expected 4 fields, "id ||| text ||| features ||| score", but found ${fields.length}.`);
    const [key, text] = fields;
    if (key === '') throw badLine(place, 'Expected an id before the first "|||".');
    const features = parseFeatures(fields[2], place);
    const score = requireNumber(fields[3], 'the score', place);
    features.push([SCORE_FEATURE, score]);
    const referenceAt = /^\d+$/.test(key) ? Number(key) : 'key';
    const candidates = [{ text: text.replace(SOURCE_SPAN, ''), features, score }];
    yield { key, place, referenceAt, references: [], candidates };
  }
}

/** Reads `LM0= -4`, `tm: -1 -2`, `Glue=3` and bare numbers. Several values of one name are numbered from 1. */
function parseFeatures(field: string, place: Place): Feature[] {
  const unnamed = { name: 'feature', values: [] as number[] };
  const groups = [unnamed];
  for (const token of tokensOf(field)) {
    const value = parseNumber(token);
    const group = groups[groups.length - 1];
    const end = Math.max(token.lastIndexOf('='), token.lastIndexOf(':'));
    if (!Number.isNaN(value)) group.values.push(value);
    else if (end <= 0) requireNumber(token, group === unnamed ? 'a feature' : `a value of ${quote(group.name)}`, place);
    else {
      const [name, rest] = [token.slice(0, end), token.slice(end + 1)];
      groups.push({ name, values: rest === '' ? [] : [requireNumber(rest, `the value of ${quote(name)}`, place)] });
    }
  }
  const features: Feature[] = [];
  for (const group of groups) {
    const { name, values } = group;
    if (values.length === 0 && group !== unnamed) throw badLine(place, `The feature ${quote(name)} has no value.`);
    values.forEach((value, index) => features.push([values.length > 1 ? `${name}_${index + 1}` : name, value]));
  }
  return features;
}
