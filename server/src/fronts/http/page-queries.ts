import type { Static } from 'typebox';
import type { OtherRun } from '../../protocol/run-list';
import { ExampleFinder } from '../../results/queries/example-finder';
import { isComparable, withLocation } from '../../results/runs/history/list-runs';
import { checkTextsAreOwn } from '../../results/runs/stored-run';
import type { App } from './app';
import { querySchemas, type ServedQuery } from './query-schemas';
import type { RunCatalog } from './run-catalog';
import { checkTextIsServed } from './served-texts';
import { runRoute } from './validation';

type Params<Name extends ServedQuery> = Static<(typeof querySchemas)[Name]> & { runFolder: string };
type ServedAnswers = { [Name in ServedQuery]: (params: Params<Name>) => Promise<unknown> };

/**
 * Adds the routes that the results page queries. They identify runs by id, where the editor uses folders. Example lines
 * are read only from `textFolders`, which are real paths.
 */
export function addPageQueries(app: App, catalog: RunCatalog, textFolders: readonly string[]): void {
  const examples = new ExampleFinder();
  const { queries } = catalog;
  const folderOf = async (id: string): Promise<string> => (await catalog.find(id)).runFolder;
  const answers: ServedAnswers = {
    ...queries,
    'rerank/comparison': async (params) =>
      queries['rerank/comparison']({ ...params, before: await folderOf(params.before) }),
    'rerank/changedWords': async (params) =>
      queries['rerank/changedWords']({ ...params, before: await folderOf(params.before) }),
    'rerank/otherRuns': ({ runFolder, everywhere }) => otherRuns(catalog, runFolder, everywhere),
    'rerank/examples': async ({ runFolder, side, word, offset }) => {
      const run = await catalog.openCachedRun(runFolder);
      return examples.find(run.record?.settings, side, word, {
        offset,
        async checkAccess(corpus) {
          await checkTextIsServed(corpus, textFolders);
          await checkTextsAreOwn(run);
        },
      });
    },
  };

  for (const name of Object.keys(querySchemas) as ServedQuery[]) {
    const answer = answers[name] as (params: object) => Promise<unknown>;
    const schema = { params: runRoute, body: querySchemas[name] };
    app.post(`/api/runs/:run/page/${name}`, { schema }, async ({ params, body }) => ({
      result: await answer({ ...body, runFolder: await folderOf(params.run) }),
    }));
  }
}

/** Uses the catalog, because the run's output folder may also contain runs that are not served. */
async function otherRuns(catalog: RunCatalog, runFolder: string, everywhere = false): Promise<OtherRun[]> {
  const runs = await catalog.list();
  const run = runs.find((each) => each.runFolder === runFolder);
  if (run?.kind !== 'language' || run.damage !== undefined) return [];
  return runs
    .filter((other) => isComparable(other, run) && (everywhere || other.outputFolder === run.outputFolder))
    .map(({ id, ...other }) => ({ ...withLocation(other, run, [catalog.root]), runFolder: id, outputFolder: '' }));
}
