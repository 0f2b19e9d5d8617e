import path from 'node:path';
import { Type } from 'typebox';
import { urlOfRun, type RunMetrics, type ServedRun, type ServedRuns } from '../../protocol/served-runs';
import type { App } from './app';
import { lexiconFormats, createLexiconStream } from './lexicon-stream';
import { lookupReply } from './lookup-replies';
import type { RunCatalog, CatalogEntry } from './run-catalog';
import { noExtraFields, topK, runRoute } from './validation';

const DEFAULT_TOP_K = 10;
const MAX_BATCH_WORDS = 10_000;

const word = Type.String({ minLength: 1 });
const k = Type.Optional(topK);
const emptyQuery = Type.Object({}, noExtraFields);

export function addApiRoutes(app: App, catalog: RunCatalog): void {
  app.get('/api/runs', { schema: { querystring: emptyQuery } }, async (): Promise<ServedRuns> => {
    return { folder: path.basename(catalog.root), runs: (await catalog.list()).map(toServedRun) };
  });

  app.get('/api/runs/:run', { schema: { params: runRoute, querystring: emptyQuery } }, async ({ params }) => {
    const run = await catalog.find(params.run);
    const metrics = await catalog.queries['rerank/run']({ runFolder: run.runFolder });
    return { ...toServedRun(run), ...metrics } satisfies RunMetrics;
  });

  // The word is a query parameter, because clients treat `.` and `..` in a URL path as folders.
  const oneWord = { params: runRoute, querystring: Type.Object({ word, k }, noExtraFields) };
  app.get('/api/runs/:run/lookup', { schema: oneWord }, async ({ params, query }, reply) => {
    const entry = lookupReply(await catalog.lexicon(params.run), query.word, query.k ?? DEFAULT_TOP_K);
    reply.type('application/json; charset=utf-8');
    return entry;
  });

  const words = Type.Array(word, { maxItems: MAX_BATCH_WORDS });
  const batch = { params: runRoute, querystring: emptyQuery, body: Type.Object({ words, k }, noExtraFields) };
  app.post('/api/runs/:run/lookup', { schema: batch }, async ({ params, body }) => {
    const lexicon = await catalog.lexicon(params.run);
    return { results: body.words.map((each) => lexicon.lookUp(each, body.k ?? DEFAULT_TOP_K)) };
  });

  const format = Type.Optional(Type.Enum(['jsonl', 'tsv', 'spreadsheet']));
  const whole = { params: runRoute, querystring: Type.Object({ k, format }, noExtraFields) };
  app.get('/api/runs/:run/lexicon', { schema: whole }, async ({ params, query }, reply) => {
    const { format = 'jsonl', k = DEFAULT_TOP_K } = query;
    const stream = createLexiconStream(await catalog.lexicon(params.run), k, lexiconFormats[format]);
    const { type, extension } = lexiconFormats[format];
    reply.type(type).header('content-disposition', `attachment; filename="lexicon.${extension}"`);
    return stream;
  });
}

function toServedRun(run: CatalogEntry): ServedRun {
  const { id, kind, name, label, place, finished, isEarlier, isOriginal, scores, noAccuracy, losses, damage } = run;
  return {
    id,
    url: urlOfRun(id),
    kind,
    name,
    label,
    place,
    finished,
    isEarlier,
    isOriginal,
    scores,
    noAccuracy,
    losses,
    damage,
  };
}
