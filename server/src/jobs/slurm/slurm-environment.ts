/** These would filter or reshape what we ask for, hold `sbatch` until the job ends, or take errors out of its log. */
const meddling = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ERROR)$)/;

/** The environment for Slurm's commands. The user's other defaults, such as `SBATCH_ACCOUNT`, still count. */
export function slurmEnvironment(given: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const kept = Object.fromEntries(Object.entries(given).filter(([name]) => !meddling.test(name)));
  // Only sbatch reads the first, so the jobs would go to one cluster and be looked for on another.
  const clusters = given.SBATCH_CLUSTERS;
  return clusters ? { ...kept, SLURM_CLUSTERS: clusters } : kept;
}
