import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import { metricWording } from '../../protocol/metric-wording';
import type { MetricName } from '../../protocol/reranking';
import type { Extraction, FeatureExtractor } from '../extractors/feature-extractor';
import { BadMessage, decodeMessage } from '../files/wire';
import { fillInLosses } from '../metrics/metrics';
import { referencesOf, tokensOf, type NbestBatch, type NbestList } from '../nbest-list';
import type { ListFormat } from '../text/list-format';
import { formatOfList } from '../text/list-formats';
import { inputsOf, type ListFiles } from '../text/list-inputs';
import { BatchBuilder, type AddedFeatures } from './batch-builder';
import { FeatureTable } from './feature-table';
import { readRefrSets, readTextSets } from './read-sets';

/** Files of candidate sets, and how to read them. A limit may be `Infinity`. */
export interface ListSource extends ListFiles {
  /** For the losses that the files lack. Each format has a default. */
  readonly metric?: MetricName;
  /** Set if a text list must have references or losses: the option that the error names. */
  readonly referencesOption?: string;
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
    for (const [index, input] of inputsOf(source).entries()) {
      const { file } = input;
      const before = sets;
      const onProgress: OnProgress = (fraction) => listener.onProgress?.((index + fraction) / files.length);
      const format = await formatOfList(file);
      const fileListener = { onProgress, onWarning: (warning: Problem) => listener.onWarning(warning) };
      const fileSets = format
        ? readTextSets(input, format, maxCandidates, fileListener)
        : readRefrSets(input, source, fileListener);
      for await (const { set, features, locateError } of fileSets) {
        try {
          const added = await extract(set.list, features, extraction);
          const warning = set.list.losses.some(Number.isNaN) && completeLosses(set.list, file, format, source);
          if (warning) listener.onWarning(warning);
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

async function extract(
  list: NbestList,
  given: AddedFeatures,
  extraction: Extraction | undefined,
): Promise<AddedFeatures> {
  if (!extraction) return given;
  const added = given.map((features = []) => [...features]);
  await extraction.extract(list, (candidate, name, value) => {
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

/** Sets the missing losses. Returns a warning, unless the format is one that usually has none. */
function completeLosses(
  list: NbestList,
  file: string,
  format: ListFormat | undefined,
  { metric = format?.metric ?? 'wer', referencesOption }: ListSource,
): Problem | undefined {
  if (list.reference !== undefined) {
    fillInLosses(list, referencesOf(list), metric);
    const message = `Some candidates have no loss. Their ${metricWording[metric].loss} against the reference is used.`;
    return format ? undefined : { file, severity: 'warning', code: 'no-loss', message };
  }
  if (format && referencesOption !== undefined)
    throw new BadMessage(
      `This set has no reference, which training needs. Name a file of them as ${referencesOption}.`,
    );
  list.losses.forEach((loss, candidate) => (list.losses[candidate] = Number.isNaN(loss) ? 0 : loss));
  const message = 'Some candidates have neither a loss nor a reference. Their loss counts as 0.';
  return { file, severity: 'warning', code: 'no-reference', message };
}
