import { hashInputTask } from '../../base/cache/input-hashes';
import { serveTasks } from '../../base/threads/serve-tasks';
import { alignTask } from '../../induction/alignment/aligner';
import { learnStemsTask } from '../../induction/alignment/learned-stems';
import { countLinksTask } from '../../induction/alignment/link-counts';
import { mineSentencesTask } from '../../induction/alignment/mine-sentences';
import { cosineColumnsTask } from '../../induction/features/built-in/similarity/cosine-columns';
import { letterGramsTask } from '../../induction/features/built-in/spelling/letter-grams';
import { alignVectorsTask } from '../../induction/features/built-in/vectors/align-vectors';
import { sampleCandidatesTask } from '../../induction/features/training-sample';
import { listScoresTask } from '../../induction/signals/babel/list-scores';
import { countVectorsTask } from '../../induction/signals/corpora/count-vectors';
import { editDistancesTask } from '../../induction/signals/corpora/edit-distance';
import { editSearchTask } from '../../induction/signals/corpora/edit-signal';
import { matchLinesTask } from '../../induction/signals/corpora/match-lines';
import { shortlistTask } from '../../induction/similarity/cosine-lists';
import { cachedCosinesTask, cosinesTask } from '../../induction/similarity/cosine-space';
import { searchTask } from '../../induction/similarity/nearest-rows';
import { rankBaselineTask } from '../../induction/training/baseline-ranking';
import { readScoredFileTask } from '../../inputs/babel/scored-file';
import { countCorpusTask } from '../../inputs/counts/count-corpus';
import { quickLookTask } from '../../inputs/inspect/inspect';
import { readVectorsTask } from '../../inputs/vectors/vectors-file';
import { appendRowsTask } from '../../inputs/vowpal-wabbit/data-files';
import { fitNetworkTask } from '../../learning/models/network/fit-network';
import { boostTask } from '../../learning/models/trees/boosting';
import { scoreTask } from '../../learning/score-task';
import { planSetUpTask } from '../../project/set-up/plan-set-up';
import { appendScoresTask } from '../../results/runs/rankings/ranking-reports';

serveTasks([
  alignTask,
  countLinksTask,
  learnStemsTask,
  mineSentencesTask,
  boostTask,
  countCorpusTask,
  fitNetworkTask,
  hashInputTask,
  quickLookTask,
  planSetUpTask,
  readScoredFileTask,
  listScoresTask,
  sampleCandidatesTask,
  rankBaselineTask,
  searchTask,
  shortlistTask,
  matchLinesTask,
  scoreTask,
  appendRowsTask,
  appendScoresTask,
  letterGramsTask,
  alignVectorsTask,
  readVectorsTask,
  cosinesTask,
  cachedCosinesTask,
  cosineColumnsTask,
  countVectorsTask,
  editSearchTask,
  editDistancesTask,
]);
