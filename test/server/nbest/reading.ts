import type { Problem } from '../../../server/src/base/problem';
import { readLists, type ListSource } from '../../../server/src/nbest/lists/read-lists';
import type { NbestBatch } from '../../../server/src/nbest/nbest-list';
import { scratchFile } from '../../support/input-files';

export async function read(content: string | Uint8Array, source: Partial<ListSource> = {}) {
  const unlimited = {
    maxSets: Infinity,
    maxCandidates: Infinity,
    setsInBatch: Infinity,
    batchesSharingNames: Infinity,
  };
  const warnings: Problem[] = [];
  const batches: NbestBatch[] = [];
  const whole: ListSource = { files: [scratchFile(content)], weighting: 'reference length', ...unlimited, ...source };
  for await (const batch of readLists(whole, { onWarning: (warning) => warnings.push(warning) })) batches.push(batch);
  return { batches, warnings, lists: batches.flatMap(({ lists }) => lists), features: batches.flatMap(featuresOf) };
}

function featuresOf({ loss, features: { names, rows } }: NbestBatch) {
  const cells = [...rows.column].map((feature, cell) => [names[feature], rows.value[cell]] as const);
  return Array.from(loss, (_, row) => Object.fromEntries(cells.slice(rows.start[row], rows.start[row + 1])));
}
