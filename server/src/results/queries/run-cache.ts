import { LRUCache } from 'lru-cache';

const MAX_OPEN_RUNS = 4;

interface Replaceable {
  isCurrent(): Promise<boolean>;
}

/** Returns a function that opens a run. The most recently used runs stay open until they are trained again. */
export function createRunCache<Run extends Replaceable>(
  open: (folder: string) => Promise<Run>,
): (folder: string) => Promise<Run> {
  const runs = new LRUCache<string, Promise<Run>>({ max: MAX_OPEN_RUNS });

  async function refresh(folder: string): Promise<Run> {
    const run = await runs.get(folder)?.catch(() => undefined);
    return run !== undefined && (await run.isCurrent()) ? run : open(folder);
  }

  return (folder) => {
    const run = refresh(folder);
    runs.set(folder, run);
    return run;
  };
}
