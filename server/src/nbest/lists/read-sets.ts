import { MAX_CANDIDATES_IN_SET } from '../../base/files/limits';
import { InputError } from '../../base/input-error';
import type { MetricName } from '../../protocol/reranking';
import { readMessages, type Message } from '../files/message-file';
import { readSet, type SetMessage } from '../files/read-set';
import { BadMessage, decodeMessage, MessageReader } from '../files/wire';
import { ReferenceCheck } from '../metrics/reference-check';
import type { ListFormat, ListInput } from '../text/list-format';
import { readTextLists, type TextListener } from '../text/read-text-lists';
import type { AddedFeatures } from './batch-builder';

/** A set from a file of any format. */
export interface FileSet extends Pick<Message, 'locateError'> {
  readonly set: SetMessage;
  /** The features that are not in the set's message. */
  readonly features: AddedFeatures;
}

export async function* readRefrSets(
  { file, references, costs }: ListInput,
  { maxCandidates, metric }: { maxCandidates: number; metric?: MetricName },
  listener: TextListener,
): AsyncGenerator<FileSet> {
  // With no metric, the references only weigh the sets.
  const check = metric && new ReferenceCheck();
  if (references.length + costs.length > 0) {
    const message =
      "This file is in ReFr's format, which has its own references and features. Files of references and costs are not used for it.";
    listener.onWarning({ file, severity: 'warning', code: 'unused-references', message });
  }
  for await (const { reader, locateError } of readMessages(file, 'a candidate set', listener.onProgress)) {
    let set: SetMessage;
    try {
      set = decodeMessage(() => readSet(reader, maxCandidates));
    } catch (error) {
      throw locateError(error);
    }
    check?.add(set.list);
    yield { set, features: [], locateError };
  }
  for (const warning of check?.warnings(file) ?? []) listener.onWarning(warning);
}

export async function* readTextSets(
  input: ListInput,
  format: ListFormat,
  maxCandidates: number,
  listener: TextListener,
): AsyncGenerator<FileSet> {
  const reader = new MessageReader(Buffer.alloc(0));
  for await (const { list, features, place } of readTextLists(input, format, listener)) {
    const count = Math.min(list.texts.length, maxCandidates);
    if (count > MAX_CANDIDATES_IN_SET) {
      const message = `This set has more than ${MAX_CANDIDATES_IN_SET} candidates, which is the limit.`;
      throw InputError.at(place, 'too-large', message);
    }
    for (const column of [list.texts, list.losses, list.baselineScores]) column.length = count;
    yield {
      set: { list, reader, vectors: list.texts.map(() => []) },
      features,
      locateError: (error) => (error instanceof BadMessage ? InputError.at(place, 'bad-line', error.message) : error),
    };
  }
}
