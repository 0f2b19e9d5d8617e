import type { Place } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import { filledLines } from '../files/text-lines';
import { joinSets } from './join-sets';
import { badLine, SCORE_FEATURE, type Feature, type ListFormat, type TextCandidate, type TextSet } from './list-format';

/** The names that each member may have. Messages use the first. */
const names = {
  id: ['id', 'key', 'utt_id'],
  reference: ['reference', 'references', 'ref', 'refs'],
  hypotheses: ['hypotheses', 'hyps', 'candidates', 'nbest', 'translations'],
  text: ['text', 'hypothesis', 'hyp', 'translation'],
};

type JsonObject = Record<string, unknown>;

/** An object on each line: a set with its hypotheses, or one hypothesis with the id of its set. */
export const jsonLines: ListFormat = {
  name: 'JSON Lines',
  metric: 'wer',
  recognises: (line) => /^(\{|\[\s*(\{|$))/.test(line),
  async *read({ file }, onProgress) {
    for await (const set of joinSets(readObjects(file, onProgress))) {
      // A missing score would count as 0, which is the best of all log probabilities.
      const unscored = set.candidates.findIndex(({ score }) => score === undefined);
      if (unscored >= 0 && set.candidates.some(({ score }) => score !== undefined))
        throw badLine(set.place, `Hypothesis ${unscored + 1} of this set has no score, but others have one.`);
      yield set;
    }
  },
};

async function* readObjects(file: string, onProgress?: OnProgress): AsyncGenerator<TextSet> {
  let position = -1;
  let previousKey: string | undefined;
  for await (const [line, place] of filledLines(file, onProgress)) {
    const object = parseObject(line, place);
    const [id, hypotheses] = [memberOf(object, names.id), memberOf(object, names.hypotheses)];
    if (id !== undefined && typeof id !== 'string' && !Number.isSafeInteger(id))
      throw wrongType(place, 'a string or a whole number of up to 15 digits as "id"', id);
    if (hypotheses === undefined && (id === undefined || memberOf(object, names.text) === undefined))
      throw badLine(place, 'Expected "hypotheses", or else the "id" and the "text" of one hypothesis.');
    const key = String((id as string | number | undefined) ?? position + 1).trim();
    if (key !== previousKey) position++;
    else if (hypotheses !== undefined) throw badLine(place, `The set before this one also has the id ${quote(key)}.`);
    previousKey = key;
    const candidates = hypotheses === undefined ? [candidateOf(object, place)] : candidatesOf(object, place);
    yield { key, place, referenceAt: position, references: referencesIn(object, place), candidates };
  }
}

function parseObject(line: string, place: Place): JsonObject {
  const expected = 'Expected one whole JSON object on each line';
  if (line.startsWith('[')) throw badLine(place, `${expected}, and not an array. jq -c ".[]" converts one.`);
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    throw badLine(place, `${expected}. ${(error as SyntaxError).message}.`);
  }
  if (isObject(value)) return value;
  throw badLine(place, `${expected}, but found ${describe(value)}.`);
}

function referencesIn(set: JsonObject, place: Place): string[] {
  const given = memberOf(set, names.reference) ?? [];
  const references: unknown[] = Array.isArray(given) ? given : [given];
  if (references.every((each) => typeof each === 'string')) return references.map((each) => each.trim());
  throw wrongType(place, 'a string or an array of strings as "reference"', given);
}

/** Hypotheses that are strings may have their scores in an array beside them. */
function candidatesOf(set: JsonObject, place: Place): TextCandidate[] {
  const hypotheses = memberOf(set, names.hypotheses);
  if (!Array.isArray(hypotheses) || hypotheses.length === 0)
    throw wrongType(place, 'an array of one or more "hypotheses"', hypotheses);
  const scores = set.scores ?? hypotheses.map(() => undefined);
  if (!Array.isArray(scores) || scores.length !== hypotheses.length)
    throw wrongType(place, `an array of ${hypotheses.length} "scores", one for each hypothesis`, scores);
  return hypotheses.map((each: unknown, index) => {
    const members = isObject(each) ? each : { text: each };
    return candidateOf({ score: scores[index] as unknown, ...members }, place, ` of hypothesis ${index + 1}`);
  });
}

function candidateOf(object: JsonObject, place: Place, whose = ''): TextCandidate {
  const numberOf = (value: unknown, name: string): number => {
    if (typeof value === 'number' && Number.isFinite(Math.fround(value))) return value;
    throw wrongType(place, `a finite number as ${quote(name)}${whose}`, value);
  };
  const text = memberOf(object, names.text);
  if (typeof text !== 'string') throw wrongType(place, `a string as "text"${whose}`, text);
  const given = object.features ?? {};
  if (typeof given !== 'object') throw wrongType(place, `an object or an array as "features"${whose}`, given);
  const features = Object.entries(isObject(given) ? given : { feature: given }).flatMap(([name, value]): Feature[] =>
    Array.isArray(value)
      ? value.map((each, index) => [`${name}_${index + 1}`, numberOf(each, name)])
      : [[name, numberOf(value, name)]],
  );
  const [score, loss] = ['score', 'loss'].map((name) => {
    const value = memberOf(object, [name]);
    return value === undefined ? undefined : numberOf(value, name);
  });
  if (score !== undefined) features.push([SCORE_FEATURE, score]);
  return { text: text.trim(), features, score, loss };
}

/** Null counts as missing. */
function memberOf(object: JsonObject, spellings: readonly string[]): unknown {
  return spellings.map((name) => object[name]).find((value) => value !== undefined && value !== null);
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function wrongType(place: Place, expected: string, found: unknown): Error {
  return badLine(place, `Expected ${expected}, but found ${describe(found)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return isObject(value) ? 'an object' : 'nothing';
}
