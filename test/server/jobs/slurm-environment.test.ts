import { expect, test } from 'vitest';
import { slurmEnvironment } from '../../../server/src/jobs/slurm/slurm-environment';

test("the user's defaults count, except those that would hide the jobs or their errors", () => {
  const harmless = { PATH: '/bin', SBATCH_ACCOUNT: 'nlp', SBATCH_WAIT_ALL_NODES: '1', SLURM_CLUSTERS: 'east' };
  const harmful = { SBATCH_WAIT: '', SBATCH_ERROR: 'errors', SQUEUE_PARTITION: 'gpu', SCANCEL_INTERACTIVE: '1' };
  expect(slurmEnvironment({ ...harmless, ...harmful })).toEqual(harmless);
});

test('jobs are followed on the cluster to which sbatch sends them', () => {
  expect(slurmEnvironment({ SBATCH_CLUSTERS: 'west', SLURM_CLUSTERS: 'east' })).toEqual({
    SBATCH_CLUSTERS: 'west',
    SLURM_CLUSTERS: 'west',
  });
});
