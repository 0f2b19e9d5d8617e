// The responses of `rerank serve`. The results page uses them when it runs in a browser.
import type { RunEntry } from './run-list';
import type { Run } from './run-queries';

export interface ServedRun extends Omit<RunEntry, 'runFolder' | 'outputFolder'> {
  /**
   * The run folder relative to the served folder, with `/` separators. In a route, it is one percent-encoded segment.
   */
  id: string;
  /** The route of the run's metrics, and the prefix of its other routes. */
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
  /** The name of the HTTP status. */
  error: string;
  /** Stable across releases, unlike the wording of `message`. */
  code: string;
  message: string;
  errors?: FieldError[];
  requestId: string;
}

export interface FieldError {
  in: 'route' | 'query' | 'header' | 'body';
  /** Such as `k` or `words.2`. Empty for the whole body. */
  field: string;
  message: string;
}

export function urlOfRun(id: string): string {
  return `/api/runs/${encodeURIComponent(id)}`;
}
