// What `rerank serve` tells its clients, the page in a browser among them.
import type { RunEntry } from './run-list';
import type { Run } from './run-queries';

export interface ServedRun extends Omit<RunEntry, 'runFolder' | 'outputFolder'> {
  /** Its folder, from the served one, with `/` between the parts. In a route it is one percent-encoded segment. */
  id: string;
  /** The route of its metrics, which its other routes start with. */
  url: string;
}

export interface ServedRuns {
  /** The name of the served folder. */
  folder: string;
  /** Newest first. */
  runs: ServedRun[];
}

export type RunMetrics = ServedRun & Run;

export interface ErrorBody {
  statusCode: number;
  /** The name of the status. */
  error: string;
  /** Stable across releases, unlike the wording of `message`. */
  code: string;
  message: string;
  errors?: FieldFault[];
  requestId: string;
}

export interface FieldFault {
  in: 'route' | 'query' | 'header' | 'body';
  /** Such as `k` or `words.2`. Empty for the whole body. */
  field: string;
  message: string;
}

export function urlOfRun(id: string): string {
  return `/api/runs/${encodeURIComponent(id)}`;
}
