// The time that the sample's custom feature adds to training, including loading the compiler with an empty cache.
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

// Alternate the two, so that a slow period on the machine affects both.
const turns = [1, 2, 3].map(() => [timeWith('DefaultFeatures()'), timeWith('DefaultFeatures(), StemLength()')]);
const [plain, authored] = [0, 1].map((side) => Math.min(...turns.map((turn) => turn[side])));
reportRatio('The sample with StemLength', authored, { name: 'without', seconds: plain }, 1.2);
