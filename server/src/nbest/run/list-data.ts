import type { OnProgress } from '../../base/progress';
import type { MetricName } from '../../protocol/reranking';
import { readLists, type ListSource } from '../lists/read-lists';
import type { NbestBatch } from '../nbest-list';
import { formatOfList } from '../text/list-formats';
import { describeOption } from './run-options';
import { listFilesOf, type ListRole, type RerankingRun, type RerankingSettings } from './run-settings';

/** A `Dataset` of n-best lists. */
export type ListData = () => AsyncIterable<NbestBatch> | Iterable<NbestBatch>;

/** Reads the lists now, or when streaming, in each pass. */
export async function openLists(
  role: ListRole,
  { settings, host, warn }: RerankingRun,
  onProgress: OnProgress,
  prepare?: (batch: NbestBatch) => void,
): Promise<ListData> {
  const source: ListSource = {
    ...listFilesOf(settings, role),
    metric: settings.loss_metric,
    referencesOption: settings.training_files.length > 0 ? describeOption(`${role}_references`) : undefined,
    extractor: settings[`${role}_efe`],
    maxSets: limitOf(settings.max_examples),
    maxCandidates: limitOf(settings.max_candidates),
    weighting: settings.use_weighted_loss ? 'reference length' : 'equal',
    setsInBatch: settings.streaming ? 1 : Infinity,
    batchesSharingNames: settings.compactify_interval,
  };
  const onSet = (count: number): void => {
    if (count % settings.reporting_interval === 0) host.onLog(`Read ${count} ${role} sets.`);
  };
  async function* read(onProgress?: OnProgress): AsyncGenerator<NbestBatch> {
    for await (const batch of readLists(source, { onSet, onProgress, onWarning: warn })) {
      prepare?.(batch);
      yield batch;
    }
  }
  if (settings.streaming) return read;

  const batches: NbestBatch[] = [];
  for await (const batch of read(onProgress)) batches.push(batch);
  return () => batches;
}

/** One metric serves the whole run: the one that is set, or that of the first list that is text. */
export async function chooseMetric(settings: RerankingSettings): Promise<MetricName | undefined> {
  if (settings.loss_metric !== undefined) return settings.loss_metric;
  for (const file of [...settings.devtest_files, ...settings.training_files]) {
    const format = await formatOfList(file);
    if (format) return format.metric;
  }
  return undefined;
}

export function limitOf(value: number): number {
  return value > 0 ? value : Infinity;
}
