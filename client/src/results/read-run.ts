import type { Server } from '../server/server';
import type { Run } from './panel-messages';

/** Fails with the server's reason if the folder holds no readable run of either kind. */
export async function readRun(server: Server, runFolder: string): Promise<Run> {
  const reranking = await server.request('rerank/reranking', { runFolder });
  if (reranking) return { kind: 'reranking', summary: reranking };
  return { kind: 'language', summary: await server.request('rerank/summary', { runFolder }) };
}
