import type { Problem } from '../../base/problem';
import { shareWithWorkers } from '../../base/threads/shared-memory';
import type { Workers } from '../../base/threads/task';
import { readVectorsTask } from '../../inputs/vectors/vectors-file';
import { awaitSides, mapSides } from '../../inputs/words/sides';
import type { Config } from '../../settings/config-options';
import type { Evidence } from './evidence';

/** Adds the config's word vectors, if it has any. Warns if a file covers less than half of the words. */
export async function withVectors(
  evidence: Evidence,
  { vecsrc, vectrg, encoding }: Config,
  workers: Workers,
): Promise<Evidence> {
  if (vecsrc === undefined || vectrg === undefined) return evidence;
  const files = { foreign: vecsrc, english: vectrg };
  const vectors = await awaitSides(
    mapSides(files, (file, side) =>
      workers.run(readVectorsTask, { file, words: evidence[side].vocabulary.words, encoding }),
    ),
  );
  const warnings = (['foreign', 'english'] as const).flatMap((side): Problem[] => {
    const [found, all] = [vectors[side].found, evidence[side].vocabulary.size];
    const message = `This file has vectors for only ${found} of the ${all} ${side === 'foreign' ? 'foreign words' : 'possible translations'}.`;
    return 2 * found < all ? [{ file: files[side], severity: 'warning', code: 'few-vectors', message }] : [];
  });
  return { ...evidence, vectors: shareWithWorkers(vectors), warnings: [...evidence.warnings, ...warnings] };
}
