import { parentPort } from 'node:worker_threads';
import { countCorpusTask } from './corpus/count-corpus';
import { readScoredFileTask } from './formats/scored-file';
import { fitNetworkTask } from './models/network/fit-network';
import { boostTask } from './models/trees/boosting';
import { serveTasks } from './parallel/serve-tasks';
import { hashInputTask } from './runs/input-hashes';
import { scoreWordsTask } from './signals/corpora/score-words';

if (parentPort)
  serveTasks(parentPort, [
    boostTask,
    countCorpusTask,
    fitNetworkTask,
    hashInputTask,
    readScoredFileTask,
    scoreWordsTask,
  ]);
