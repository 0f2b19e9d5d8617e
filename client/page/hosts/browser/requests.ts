import type { Query, QueryParams, QueryResult } from '../../../../server/src/protocol/panel-messages';
import {
  urlOfRun,
  type ErrorBody,
  type RunMetrics,
  type ServedRuns,
} from '../../../../server/src/protocol/served-runs';

export function fetchRuns(): Promise<ServedRuns> {
  return request('/api/runs');
}

export function fetchRun(id: string): Promise<RunMetrics> {
  return request(urlOfRun(id));
}

export async function fetchAnswer(id: string, method: Query, params: QueryParams<Query>): Promise<QueryResult<Query>> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(params) };
  return (await request<{ result: QueryResult<Query> }>(`${urlOfRun(id)}/page/${method}`, post)).result;
}

/** Throws an error whose message can be shown to the user. */
async function request<Body>(url: string, options?: RequestInit): Promise<Body> {
  const response = await fetch(url, options).catch(() => {
    throw new Error('The server does not answer. Is rerank serve still running, and the tunnel open?');
  });
  if (!response.ok) throw new Error(((await response.json()) as ErrorBody).message);
  return (await response.json()) as Body;
}
