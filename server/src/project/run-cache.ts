import { openRun, type StoredRun } from '../core/runs/stored-run';

const mostRunsKept = 4;

/** Returns a function that opens a run. It keeps the runs last used, until they are trained again. */
export function createRunCache(): (folder: string) => Promise<StoredRun> {
  const runs = new Map<string, Promise<StoredRun>>();

  return (folder) => {
    const run = refresh(folder, runs.get(folder));
    runs.delete(folder);
    runs.set(folder, run);
    const [oldest] = runs.keys();
    if (runs.size > mostRunsKept) runs.delete(oldest);
    return run;
  };
}

async function refresh(folder: string, kept: Promise<StoredRun> | undefined): Promise<StoredRun> {
  const run = await kept?.catch(() => undefined);
  return run !== undefined && (await run.isCurrent()) ? run : openRun(folder);
}
