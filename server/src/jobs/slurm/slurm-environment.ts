/**
 * These variables would filter or reformat the commands' results, make `sbatch` wait for the job, or redirect errors
 * away from the job's log.
 */
const CONFLICTING_SLURM_VARIABLES = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ERROR)$)/;

/** The environment for Slurm's commands. The user's other defaults, such as `SBATCH_ACCOUNT`, still apply. */
export function slurmEnvironment(given: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const kept = Object.fromEntries(Object.entries(given).filter(([name]) => !CONFLICTING_SLURM_VARIABLES.test(name)));
  // Only sbatch reads SBATCH_CLUSTERS. Copy it, so that squeue and scancel use the cluster that has the jobs.
  const clusters = given.SBATCH_CLUSTERS;
  return clusters ? { ...kept, SLURM_CLUSTERS: clusters } : kept;
}
