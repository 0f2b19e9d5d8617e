import type { JSX } from 'preact';
import type { WordSet } from '../../../server/src/protocol/run';
import { useQuery } from '../connection/use-query';
import { ExplainedCandidates } from './explained-candidates';
import './ranking.css';

/** Show at least this many candidates, so that near misses are visible even with a small k. */
const MIN_SHOWN_CANDIDATES = 10;

interface Props {
  set: WordSet;
  word: string;
  k: number;
  revision: number;
  hasConcordance: boolean;
  /** Opens the word in the Review view. Missing if the run cannot be reviewed. */
  review?: () => void;
}

export function Ranking({ set, word, ...props }: Props): JSX.Element {
  const { k, revision } = props;
  const {
    result: ranking,
    error,
    stale,
  } = useQuery('rerank/ranking', { set, word, k: Math.max(k, MIN_SHOWN_CANDIDATES) }, revision);
  const reasons = useQuery('rerank/reasons', { set, word }, revision);
  return (
    <section class="ranking" aria-label="Ranking" aria-busy={stale} tabIndex={0}>
      {error !== undefined && <p role="alert">{error}</p>}
      {ranking === null && !stale && (
        <p class="muted">
          This run has no ranking for <bdi>{word}</bdi> here.
        </p>
      )}
      {ranking && <ExplainedCandidates ranking={ranking} stale={stale} reasons={reasons} {...props} />}
    </section>
  );
}
