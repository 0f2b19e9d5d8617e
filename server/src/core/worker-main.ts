import { parentPort } from 'node:worker_threads';
import { countCorpusTask } from './corpus/count-corpus';
import { letterGramsTask } from './features/spelling/letter-grams';
import { alignVectorsTask } from './features/vectors/align-vectors';
import { readVectorsTask } from './formats/vectors-file';
import { appendRowsTask } from './formats/data-files';
import { appendScoresTask } from './formats/ranking-reports';
import { readScoredFileTask } from './formats/scored-file';
import { fitNetworkTask } from './models/network/fit-network';
import { boostTask } from './models/trees/boosting';
import { serveTasks } from './parallel/serve-tasks';
import { hashInputTask } from './cache/input-hashes';
import { countVectorsTask } from './signals/corpora/count-vectors';
import { editDistancesTask } from './signals/corpora/edit-distance';
import { editSearchTask } from './signals/corpora/edit-signal';
import { cosinesTask } from './similarity/cosine-space';
import { searchTask } from './similarity/nearest-rows';

if (parentPort)
  serveTasks(parentPort, [
    boostTask,
    countCorpusTask,
    fitNetworkTask,
    hashInputTask,
    readScoredFileTask,
    searchTask,
    appendRowsTask,
    appendScoresTask,
    letterGramsTask,
    alignVectorsTask,
    readVectorsTask,
    cosinesTask,
    countVectorsTask,
    editSearchTask,
    editDistancesTask,
  ]);
