import path from 'node:path';
import { Type } from 'typebox';
import { urlOfRun, type RunMetrics, type ServedRun, type ServedRuns } from '../../protocol/served-runs';
import type { App } from './app';
import { lexiconFormats, lexiconStream } from './lexicon-stream';
import { lookupReply } from './lookup-replies';
import type { RunShelf, ShelvedRun } from './run-shelf';
import { closed, depth, runRoute } from './validation';

const USUAL_DEPTH = 10;
const MOST_WORDS = 10_000;

const word = Type.String({ minLength: 1 });
const k = Type.Optional(depth);
const nothing = Type.Object({}, closed);

export function addApiRoutes(app: App, shelf: RunShelf): void {
  app.get('/api/runs', { schema: { querystring: nothing } }, async (): Promise<ServedRuns> => {
    return { folder: path.basename(shelf.root), runs: (await shelf.list()).map(served) };
  });

  app.get('/api/runs/:run', { schema: { params: runRoute, querystring: nothing } }, async ({ params }) => {
    const run = await shelf.find(params.run);
    const metrics = await shelf.queries['rerank/run']({ runFolder: run.runFolder });
    return { ...served(run), ...metrics } satisfies RunMetrics;
  });

  // The word is a query parameter, because clients treat `.` and `..` in a URL path as folders.
  const oneWord = { params: runRoute, querystring: Type.Object({ word, k }, closed) };
  app.get('/api/runs/:run/lookup', { schema: oneWord }, async ({ params, query }, reply) => {
    const entry = lookupReply(await shelf.lexicon(params.run), query.word, query.k ?? USUAL_DEPTH);
    reply.type('application/json; charset=utf-8');
    return entry;
  });

  const words = Type.Array(word, { maxItems: MOST_WORDS });
  const batch = { params: runRoute, querystring: nothing, body: Type.Object({ words, k }, closed) };
  app.post('/api/runs/:run/lookup', { schema: batch }, async ({ params, body }) => {
    const lexicon = await shelf.lexicon(params.run);
    return { results: body.words.map((each) => lexicon.lookUp(each, body.k ?? USUAL_DEPTH)) };
  });

  const format = Type.Optional(Type.Enum(['jsonl', 'tsv']));
  const whole = { params: runRoute, querystring: Type.Object({ k, format }, closed) };
  app.get('/api/runs/:run/lexicon', { schema: whole }, async ({ params, query }, reply) => {
    const { format = 'jsonl', k = USUAL_DEPTH } = query;
    const stream = lexiconStream(await shelf.lexicon(params.run), k, lexiconFormats[format]);
    reply.type(lexiconFormats[format].type).header('content-disposition', `attachment; filename="lexicon.${format}"`);
    return stream;
  });
}

function served({ id, kind, name, place, finished, isEarlier, scores, losses, damage }: ShelvedRun): ServedRun {
  return { id, url: urlOfRun(id), kind, name, place, finished, isEarlier, scores, losses, damage };
}
