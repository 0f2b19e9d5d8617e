import { InputError } from '../../base/input-error';
import type { Place, Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { ReferenceCheck } from '../metrics/reference-check';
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
    throw InputError.at(
      { file },
      'bad-value',
      `Files of costs go with Kaldi's lists, but this is a ${format.name} list.`,
    );
  let referenceFiles: ReferenceFile[] | undefined;
  const check = new ReferenceCheck();
  for await (const set of format.read(input, listener.onProgress)) {
    referenceFiles ??= await Promise.all(input.references.map((each) => openReferences(each, set)));
    const all = referenceFiles.length > 0 ? referenceFiles.map((each) => each.referenceOf(set)) : set.references;
    // A sentence with fewer references than the others has blank lines in some of the files.
    const references = all.some((text) => text !== '') ? all.filter((text) => text !== '') : all.slice(0, 1);
    const list = listOf(set, references);
    check.add(list);
    yield { list, features: set.candidates.map(({ features }) => features), place: set.place };
  }
  const unused = input.sharesReferences ? [] : (referenceFiles ?? []).flatMap((each) => each.checkUnused());
  for (const warning of [...unused, ...check.warnings(file)]) listener.onWarning(warning);
}

function listOf({ key, candidates }: TextSet, references: readonly string[]): NbestList {
  return {
    key,
    reference: references.at(0),
    otherReferences: references.slice(1),
    texts: candidates.map(({ text }) => text),
    losses: candidates.map(({ loss }) => loss ?? NaN),
    baselineScores: candidates.map(({ score }) => score ?? 0),
  };
}
