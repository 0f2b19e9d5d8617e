import type { JSX } from 'preact';
import type { WordRanking } from '../../../server/src/messages/run';
import type { BrowserProps } from '../host/use-panel-state';
import { useQuery } from '../host/use-query';
import { ExplainedCandidates } from './explained-candidates';
import './ranking.css';

export function Ranking({ word, selection, select, revision }: BrowserProps & { word: string }): JSX.Element {
  const { set, k } = selection;
  const { result: ranking, error, stale } = useQuery('rerank/ranking', { set, word, k }, revision);
  const reasons = useQuery('rerank/reasons', { set, word }, revision);
  return (
    <section class="ranking" aria-label="Ranking" aria-busy={stale} tabIndex={0}>
      {error !== undefined && <p role="alert">{error}</p>}
      {ranking === null && (
        <p class="muted">
          This run has no ranking for <bdi>{word}</bdi> here.
        </p>
      )}
      {ranking && (
        <>
          <header>
            <h2 dir="auto">{ranking.word}</h2>
            <div class="depths" role="group" aria-label="Candidates to show">
              {[10, 25, 100].map((depth) => (
                <button key={depth} aria-pressed={depth === k} onClick={() => select({ k: depth })}>
                  Top {depth}
                </button>
              ))}
            </div>
          </header>
          <Facts {...ranking} />
          <ExplainedCandidates ranking={ranking} reasons={reasons} />
        </>
      )}
    </section>
  );
}

function Facts({ inDictionary, translations, rank, baselineRank }: WordRanking): JSX.Element {
  if (!inDictionary) {
    return (
      <p class="facts muted">
        <span class="badge new">new</span> Not in your dictionary: these translations are induced.
      </p>
    );
  }
  return (
    <dl class="facts">
      <dt>Dictionary</dt>
      <dd>{translations.map((word, index) => [index > 0 && ', ', <bdi key={word}>{word}</bdi>])}</dd>
      <dt>Model rank</dt>
      <dd>{rank ?? 'not found'}</dd>
      {baselineRank !== null && (
        <>
          <dt>Baseline rank</dt>
          <dd>{baselineRank}</dd>
        </>
      )}
    </dl>
  );
}
