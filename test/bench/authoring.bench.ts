// What the sample's authored feature adds to its training, with loading the compiler and an empty cache.
import fs from 'node:fs';
import path from 'node:path';
import { timeTraining } from './command';
import { reportRatio, temporaryFolder } from './measure';

function timeWith(features: string): number {
  const folder = temporaryFolder();
  fs.cpSync('samples/indonesian', folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'experiment.infact'), `features = {${features}};`);
  return timeTraining(folder, 'id', 'rerank.config').seconds;
}

// In turns, so that a slow spell of the machine falls on both.
const turns = [1, 2, 3].map(() => [timeWith('DefaultFeatures()'), timeWith('DefaultFeatures(), StemLength()')]);
const [plain, authored] = [0, 1].map((side) => Math.min(...turns.map((turn) => turn[side])));
reportRatio('The sample with StemLength', authored, { name: 'without', seconds: plain }, 1.2);
