import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { Query, QueryParams, QueryResult } from '../../../server/src/protocol/panel-messages';
import { ask } from './connection';

export interface Answer<Result> {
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
): Answer<QueryResult<Method>> {
  const question = JSON.stringify([method, params, revision]);
  const [latest, setLatest] = useState<{ question?: string; result?: QueryResult<Method>; error?: string }>({});

  useEffect(() => {
    let wanted = true;
    ask(method, params).then(
      (result) => wanted && setLatest({ question, result }),
      (error: unknown) => wanted && setLatest({ question, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [question]);

  return { result: latest.result, error: latest.error, stale: latest.question !== question };
}
