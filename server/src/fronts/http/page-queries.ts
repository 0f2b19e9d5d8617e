import type { Static } from 'typebox';
import type { RunEntry } from '../../protocol/run-list';
import type { App } from './app';
import { querySchemas, type ServedQuery } from './query-schemas';
import type { RunCatalog } from './run-catalog';
import { runRoute } from './validation';

type Params<Name extends ServedQuery> = Static<(typeof querySchemas)[Name]> & { runFolder: string };
type ServedAnswers = { [Name in ServedQuery]: (params: Params<Name>) => Promise<unknown> };

/** Adds the routes that the results page queries. They identify runs by id, where the editor uses folders. */
export function addPageQueries(app: App, catalog: RunCatalog): void {
  const { queries } = catalog;
  const folderOf = async (id: string): Promise<string> => (await catalog.find(id)).runFolder;
  const answers: ServedAnswers = {
    ...queries,
    'rerank/comparison': async (params) =>
      queries['rerank/comparison']({ ...params, before: await folderOf(params.before) }),
    'rerank/changedWords': async (params) =>
      queries['rerank/changedWords']({ ...params, before: await folderOf(params.before) }),
    'rerank/otherRuns': ({ runFolder }) => otherRuns(catalog, runFolder),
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
async function otherRuns(catalog: RunCatalog, runFolder: string): Promise<RunEntry[]> {
  const runs = (await catalog.list()).filter(({ kind, damage }) => kind === 'language' && damage === undefined);
  const run = runs.find((each) => each.runFolder === runFolder);
  return runs
    .filter((other) => other !== run && other.name === run?.name && other.outputFolder === run.outputFolder)
    .map(({ id, ...other }) => ({ ...other, runFolder: id, outputFolder: '' }));
}
