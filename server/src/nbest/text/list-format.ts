import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import type { MetricName } from '../../protocol/reranking';
import { parseNumber } from '../files/text-lines';

/** A way to write n-best lists as text. */
export interface ListFormat {
  readonly name: 'Moses' | 'Kaldi' | 'JSON Lines';
  /** The metric, unless the user names one. */
  readonly metric: MetricName;
  /** Gets the first line that is not blank, which may be cut short. */
  recognises(line: string): boolean;
  read(input: ListInput, onProgress?: OnProgress): AsyncIterable<TextSet>;
}

/** A file of lists, and the files that go with it. */
export interface ListInput {
  readonly file: string;
  /** Each file holds one reference for each set. */
  readonly references: readonly string[];
  readonly costs: readonly string[];
  /** Other lists use the same references, so not all of them are expected to be used. */
  readonly sharesReferences: boolean;
}

export interface TextSet {
  readonly key: string;
  /** The set's first line. */
  readonly place: Place;
  /** Its line in a file of references, from 0, or `key` if such a file must start each line with a key. */
  readonly referenceAt: number | 'key';
  /** Those in the list itself. */
  references: readonly string[];
  readonly candidates: TextCandidate[];
}

export type Feature = [name: string, value: number];

export interface TextCandidate {
  readonly text: string;
  readonly features: readonly Feature[];
  readonly score?: number;
  readonly loss?: number;
}

/** The decoder's own score is also a feature, so that a model can learn the original order. */
export const SCORE_FEATURE = 'baseline_score';

export function badLine(place: Place, message: string): InputError {
  return InputError.at(place, 'bad-line', message);
}

/** `what` names the number in the error, as in "the score". */
export function requireNumber(text: string, what: string, place: Place): number {
  const value = parseNumber(text);
  if (!Number.isNaN(value)) return value;
  const advice = /^[-+]?\d+,\d+$/.test(text) ? ' Write it with a decimal point.' : '';
  throw badLine(place, `Expected a finite number as ${what}, but found ${text ? quote(text) : 'nothing'}.${advice}`);
}

/** Splits a trimmed line into its first token and the rest. */
export function splitKey(line: string): [key: string, rest: string] {
  const end = line.search(/\s/);
  return end < 0 ? [line, ''] : [line.slice(0, end), line.slice(end).trim()];
}
