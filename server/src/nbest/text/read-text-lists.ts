import { InputError } from '../../base/input-error';
import type { Place, Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { wordsOf } from '../metrics/metric';
import type { NbestList } from '../nbest-list';
import { kaldi } from './kaldi';
import type { Feature, ListFormat, ListInput, TextSet } from './list-format';
import { openReferences, type ReferenceFile } from './reference-file';

export interface TextList {
  /** A loss that the file does not give is NaN. */
  readonly list: NbestList;
  /** For each candidate. */
  readonly features: readonly (readonly Feature[])[];
  readonly place: Place;
}

export interface TextListener {
  onProgress?: OnProgress;
  onWarning(warning: Problem): void;
}

/** Reads lists with their references. Files of references replace those in the list. */
export async function* readTextLists(
  input: ListInput,
  format: ListFormat,
  listener: TextListener,
): AsyncGenerator<TextList> {
  const { file } = input;
  if (format !== kaldi && input.costs.length > 0)
    throw InputError.at({ file }, 'bad-value', `Files of costs go with Kaldi's lists, but this is a ${format.name} list.`);
  let referenceFiles: ReferenceFile[] | undefined;
  let [sets, unrelated] = [0, 0];
  for await (const set of format.read(input, listener.onProgress)) {
    referenceFiles ??= await Promise.all(input.references.map((each) => openReferences(each, set)));
    const all = referenceFiles.length > 0 ? referenceFiles.map((each) => each.referenceOf(set)) : set.references;
    // A sentence with fewer references than the others has blank lines in some of the files.
    const references = all.some((text) => text !== '') ? all.filter((text) => text !== '') : all.slice(0, 1);
    sets++;
    if (references.length > 0 && !sharesAWord(set, references)) unrelated++;
    yield { list: listOf(set, references), features: set.candidates.map(({ features }) => features), place: set.place };
  }
  if (!input.sharesReferences)
    for (const warning of referenceFiles?.flatMap((each) => each.checkUnused()) ?? []) listener.onWarning(warning);
  if (2 * unrelated > sets) {
    const message = `In ${unrelated} of ${sets} sets, no hypothesis has a word of the reference. Check that the references belong to this list and have the same case, and that the list has words in place of their numbers.`;
    listener.onWarning({ file, severity: 'warning', code: 'unrelated-references', message });
  }
}

function listOf({ key, candidates }: TextSet, references: readonly string[]): NbestList {
  return {
    key,
    reference: references.at(0),
    otherReferences: references.slice(1),
    texts: candidates.map(({ text }) => text),
    losses: candidates.map(({ loss }) => loss ?? NaN),
    baselineScores: candidates.map(({ score }) => score),
  };
}

function sharesAWord({ candidates }: TextSet, references: readonly string[]): boolean {
  const words = new Set(references.flatMap(wordsOf));
  return words.size === 0 || candidates.some(({ text }) => wordsOf(text).some((word) => words.has(word)));
}
