const mostRunsKept = 4;

interface Replaceable {
  isCurrent(): Promise<boolean>;
}

/** Returns a function that opens a run. It keeps the runs last used, until they are trained again. */
export function createRunCache<Run extends Replaceable>(
  open: (folder: string) => Promise<Run>,
): (folder: string) => Promise<Run> {
  const runs = new Map<string, Promise<Run>>();

  async function refresh(folder: string): Promise<Run> {
    const run = await runs.get(folder)?.catch(() => undefined);
    return run !== undefined && (await run.isCurrent()) ? run : open(folder);
  }

  return (folder) => {
    const run = refresh(folder);
    runs.delete(folder);
    runs.set(folder, run);
    const [oldest] = runs.keys();
    if (runs.size > mostRunsKept) runs.delete(oldest);
    return run;
  };
}
