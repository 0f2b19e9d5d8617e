import type { OnProgress } from '../../base/progress';
import { readLists, type ListSource } from '../lists/read-lists';
import type { NbestBatch } from '../nbest-list';
import type { RerankingRun } from './run-settings';

/** A `Dataset` of n-best lists. */
export type ListData = () => AsyncIterable<NbestBatch> | Iterable<NbestBatch>;

/** Reads the lists now, or when streaming, in each pass. */
export async function openLists(
  role: 'training' | 'devtest',
  { settings, host, warn }: RerankingRun,
  onProgress: OnProgress,
  prepare?: (batch: NbestBatch) => void,
): Promise<ListData> {
  const source: ListSource = {
    files: settings[`${role}_files`],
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

export function limitOf(value: number): number {
  return value > 0 ? value : Infinity;
}
