import { existsSync } from 'node:fs';
import path from 'node:path';
import { range } from '../../base/collections/ordering';
import { Random } from '../../base/collections/random';
import { featureImportance } from '../../learning/evaluation/feature-importance';
import type { FeatureImportance, Reasons } from '../../protocol/run';
import { rankingsFileName, readRankings } from '../../results/runs/rankings/rankings-file';
import { StoredReasons } from '../../results/runs/rankings/stored-reasons';
import type { RunContext } from './run-context';

const SAMPLED_WORDS = 40;

/**
 * Estimates feature importance from the stored reasons of a sample of test words. Undefined if there are no reasons.
 */
export async function measureImportance({ staging, settings }: RunContext): Promise<FeatureImportance[] | undefined> {
  const locate = (name: string): string => path.join(staging, name);
  const rankingsFile = locate(rankingsFileName('test'));
  const index = existsSync(rankingsFile) ? (await readRankings(rankingsFile)).reasons : undefined;
  if (!index) return undefined;
  const words = new Random(settings.config.seed).draw(range(index.checksums.length), SAMPLED_WORDS);
  const reasons = new StoredReasons('test', index, locate);
  const sample: Reasons[][] = [];
  for (const word of words) sample.push(await reasons.of(word));
  return featureImportance(sample);
}
