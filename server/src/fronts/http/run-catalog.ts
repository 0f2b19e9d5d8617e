import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isWithin } from '../../base/files/walk';
import type { Problem } from '../../base/problem';
import { explainColumn } from '../../induction/features/built-in/built-in-features';
import type { RunEntry } from '../../protocol/run-list';
import { lexiconOf, type Lexicon } from '../../results/queries/lexicon';
import { createRunCache } from '../../results/queries/run-cache';
import { createRunQueries } from '../../results/queries/run-queries';
import { listRuns } from '../../results/runs/history/list-runs';
import { readRunEntry } from '../../results/runs/history/run-entry';
import { openRun, type StoredRun } from '../../results/runs/stored-run';
import { memoizeFor } from './memoize';
import { isConfined } from './confinement';
import { HttpError } from './http-error';

export type CatalogEntry = RunEntry & { id: string };

/** How long a lexicon is reused without checking the disk. That check costs many times more than a lookup. */
const LEXICON_TTL_MS = 250;
/** A run's folder is briefly missing while a new run replaces it, so wait this long before looking again. */
const REPLACEMENT_WAIT_MS = 100;

/** The served runs. Only this class maps a client's run id to a folder, and only by finding the id in its listing. */
export class RunCatalog {
  readonly openCachedRun = createRunCache(openRun);
  private folders = new Map<string, string>();
  private readonly leftOut = new Set<string>();
  readonly queries = createRunQueries(explainColumn, this.openCachedRun);

  /** `root` is a real path. `warn` is told once of each folder that is not served. */
  constructor(
    readonly root: string,
    private readonly warn: (problem: Problem) => void,
  ) {}

  /** Lists the runs that are on disk now, newest first. */
  readonly list = memoizeFor(0, async (): Promise<CatalogEntry[]> => {
    const { root } = this;
    const found: RunEntry[] = [];
    for (const run of await listRuns(root)) {
      if (isConfined(run.runFolder, root)) found.push(run);
      else await this.reportLeftOut(run);
    }
    const base = found.some(({ runFolder }) => runFolder === root) ? path.dirname(root) : root;
    const runs = found.map((run) => ({ ...run, id: path.relative(base, run.runFolder).replaceAll(path.sep, '/') }));
    this.folders = new Map(runs.map(({ id, runFolder }) => [id, runFolder]));
    return runs;
  });

  readonly lexicon = memoizeFor(LEXICON_TTL_MS, async (id: string): Promise<Lexicon> => {
    const { run, runFolder } = await this.openLanguage(id, 'no-lexicon');
    return lexiconOf(run, runFolder);
  });

  /** `code` is the error's, if the run is of another kind. */
  async openLanguage(id: string, code: string): Promise<{ run: StoredRun; runFolder: string }> {
    const { kind, runFolder } = await this.find(id);
    if (kind !== 'language') throw new HttpError(404, code, 'Only the run of a language has words to ask about.');
    return { run: await this.openCachedRun(runFolder), runFolder };
  }

  async find(id: string): Promise<CatalogEntry> {
    const folder = this.folders.get(id);
    if (folder !== undefined) {
      const run = isConfined(folder, this.root) && (await readRunEntry(folder));
      if (run) return { ...run, id };
      await delay(REPLACEMENT_WAIT_MS);
    }
    const run = (await this.list()).find((each) => each.id === id);
    if (!run) throw new HttpError(404, 'no-run', `No served run has the id ${JSON.stringify(id)}.`);
    return run;
  }

  private async reportLeftOut({ runFolder, outputFolder }: RunEntry): Promise<void> {
    const targetOf = (folder: string): Promise<string> => realpath(folder).catch(() => folder);
    const isOutputLinked = isWithin(outputFolder, this.root) && !isWithin(await targetOf(outputFolder), this.root);
    const file = isOutputLinked ? outputFolder : runFolder;
    if (this.leftOut.has(file)) return;
    this.leftOut.add(file);
    const target = await targetOf(file);
    const message = isWithin(target, this.root)
      ? 'This run is not served, because some of its files are links out of the served folder. Replace them with copies.'
      : `This is not served, because it is a link out of the served folder. To see its runs, serve ${target}.`;
    this.warn({ file, severity: 'warning', code: 'not-served', message });
  }
}
