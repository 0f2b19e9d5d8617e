import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FeatureImportance, Reasons } from '../../messages/run';
import { range } from '../collections/ordering';
import { Random } from '../collections/random';
import { featureImportance } from '../evaluation/feature-importance';
import { rankingsFileName, readRankings } from '../runs/rankings-file';
import { StoredReasons } from '../runs/stored-reasons';
import type { RunContext } from './run-context';

const SAMPLED_WORDS = 40;

/** From the reasons that the run has written for a sample of its test words. Undefined if it wrote none. */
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
