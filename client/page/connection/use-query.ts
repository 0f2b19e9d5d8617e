import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { Query, QueryParams, QueryResult } from '../../../server/src/protocol/panel-messages';
import { sendQuery } from './connection';

export interface QueryState<Result> {
  result?: Result;
  error?: string;
  /** True until the current query is answered. The previous result is kept until then, to avoid flicker. */
  stale: boolean;
}

/** Sends a query, and sends it again whenever the parameters or the run's revision change. */
export function useQuery<Method extends Query>(
  method: Method,
  params: QueryParams<Method>,
  revision: number,
): QueryState<QueryResult<Method>> {
  const queryKey = JSON.stringify([method, params, revision]);
  const [latest, setLatest] = useState<{ queryKey?: string; result?: QueryResult<Method>; error?: string }>({});

  useEffect(() => {
    let isCurrent = true;
    sendQuery(method, params).then(
      (result) => isCurrent && setLatest({ queryKey, result }),
      (error: unknown) => isCurrent && setLatest({ queryKey, error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [queryKey]);

  return { result: latest.result, error: latest.error, stale: latest.queryKey !== queryKey };
}
