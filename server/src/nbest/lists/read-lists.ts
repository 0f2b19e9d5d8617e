import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import type { Extraction, FeatureExtractor } from '../extractors/feature-extractor';
import { readMessages } from '../files/message-file';
import { readSet } from '../files/read-set';
import { BadMessage, decodeMessage } from '../files/wire';
import { tokensOf, type NbestBatch, type NbestList } from '../nbest-list';
import { BatchBuilder, type AddedFeatures } from './batch-builder';
import { FeatureTable } from './feature-table';
import { wordErrorRate } from './word-error-rate';

/** Files of candidate sets, and how to read them. A limit may be `Infinity`. */
export interface ListSource {
  readonly files: readonly string[];
  readonly extractor?: FeatureExtractor;
  /** The limit for each file. */
  readonly maxSets: number;
  readonly maxCandidates: number;
  readonly weighting: 'reference length' | 'equal';
  readonly setsInBatch: number;
  /** Feature names are discarded after this many batches, so that memory use stays bounded when streaming. */
  readonly batchesSharingNames: number;
}

export interface ReadingListener {
  onSet?(count: number): void;
  onProgress?: OnProgress;
  onWarning(warning: Problem): void;
}

/** One pass over the files. */
export async function* readLists(source: ListSource, listener: ReadingListener): AsyncGenerator<NbestBatch> {
  const { files, maxSets, maxCandidates } = source;
  const extraction = source.extractor?.start();
  let table = new FeatureTable();
  let builder = new BatchBuilder(table);
  let [sets, batches] = [0, 0];
  try {
    for (const [index, file] of files.entries()) {
      const before = sets;
      const onProgress: OnProgress = (fraction) => listener.onProgress?.((index + fraction) / files.length);
      for await (const { reader, locateError } of readMessages(file, 'a candidate set', onProgress)) {
        try {
          const set = decodeMessage(() => readSet(reader, maxCandidates));
          const added = await extract(set.list, extraction);
          if (set.list.losses.some(Number.isNaN)) listener.onWarning(fillInLosses(set.list, file));
          decodeMessage(() => builder.add(set, added, weightOf(set.list, source)));
        } catch (error) {
          throw locateError(error);
        }
        sets++;
        listener.onSet?.(sets);
        if (builder.size === source.setsInBatch) {
          yield builder.build();
          if (++batches % source.batchesSharingNames === 0) table = new FeatureTable();
          builder = new BatchBuilder(table);
        }
        if (sets - before === maxSets) break;
      }
      if (sets === before) throw InputError.at({ file }, 'no-sets', 'This file holds no candidate sets.');
    }
    for (const warning of (await extraction?.finish?.()) ?? []) listener.onWarning(warning);
    if (builder.size > 0) yield builder.build();
  } finally {
    await extraction?.close?.();
  }
}

async function extract(list: NbestList, extraction: Extraction | undefined): Promise<AddedFeatures> {
  const added: [string, number][][] = [];
  await extraction?.extract(list, (candidate, name, value) => {
    if (!Number.isFinite(Math.fround(value))) {
      throw new BadMessage(`Candidate ${candidate + 1} gets the value ${value} for the feature ${quote(name)}.`);
    }
    (added[candidate] ??= []).push([name, value]);
  });
  return added;
}

function weightOf({ reference }: NbestList, { weighting }: ListSource): number {
  return weighting === 'equal' || reference === undefined ? 1 : tokensOf(reference).length;
}

/** Sets the missing losses, and returns a warning that says how they were set. */
function fillInLosses({ reference, texts, losses }: NbestList, file: string): Problem {
  losses.forEach((loss, candidate) => {
    if (Number.isNaN(loss))
      losses[candidate] = reference === undefined ? 0 : wordErrorRate(reference, texts[candidate]);
  });
  const [code, message] =
    reference === undefined
      ? ['no-reference', 'Some candidates have neither a loss nor a reference. Their loss counts as 0.']
      : ['no-loss', 'Some candidates have no loss. Their word error rate against the reference is used.'];
  return { file, severity: 'warning', code, message };
}
