import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExplainedCandidate } from '../../../server/src/protocol/run';
import type { QueryState } from '../connection/use-query';
import { formatCount } from '../widgets/numbers';
import { compareContributions, filterByName } from './contribution-rows';
import { Contributions } from './contributions';
import './reasons.css';

const COLLAPSED_FEATURES = 8;

interface ReasonsProps {
  answer: QueryState<ExplainedCandidate[] | null>;
  /** The chosen candidate's rank, from 1. */
  place: number;
}

/** Explains a candidate's score. The filter and toggles keep their state when the word changes. */
export function Reasons({ answer: { result: candidates, error, stale }, place }: ReasonsProps): JSX.Element {
  const [filter, setFilter] = useState('');
  const [showsAll, setShowsAll] = useState(false);
  const [compares, setCompares] = useState(false);

  const chosen = candidates?.find((candidate) => candidate.place === place);
  if (!candidates || !chosen) {
    return (
      <section class="reasons" aria-label="Reasons" aria-busy={stale}>
        {error !== undefined && <p role="alert">{error}</p>}
        {candidates === null && <p class="muted">These scores were stored without their reasons.</p>}
        {candidates && !stale && (
          <p class="muted">A run keeps reasons for the 10 best candidates and the correct ones.</p>
        )}
      </section>
    );
  }

  // The first candidate is compared with the second. Every other candidate is compared with the first.
  const other = candidates.at(place === 1 ? 1 : 0);
  const rival = compares ? other : undefined;
  const rows = rival ? compareContributions(chosen, rival) : chosen.features;
  const largest = rows.at(0);
  const isCollapsible = filter.trim() === '' && rows.length > COLLAPSED_FEATURES;
  const shown = isCollapsible && !showsAll ? rows.slice(0, COLLAPSED_FEATURES) : filterByName(rows, filter);
  return (
    <section class="reasons" aria-label="Reasons" aria-busy={stale}>
      <header>
        <h3>
          Why <bdi>{chosen.word}</bdi>
          {rival ? [place === 1 ? ' beats ' : ' trails ', <bdi>{rival.word}</bdi>] : ` is #${place}`}
        </h3>
        {other && (
          <label>
            <input type="checkbox" checked={compares} onChange={() => setCompares(!compares)} />
            Compare with #{other.place}
          </label>
        )}
      </header>
      <Contributions chosen={chosen} rival={rival} rows={rows} shown={shown} />
      {shown.length === 0 && rows.length > 0 && <p class="muted">No feature matches.</p>}
      <div class="more">
        <input
          type="search"
          aria-label="Filter features"
          placeholder="Filter features"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        {isCollapsible && (
          <button class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? `Show the ${COLLAPSED_FEATURES} largest` : `Show all ${formatCount(rows.length)} features`}
          </button>
        )}
      </div>
      {largest?.meaning !== undefined && (
        <p class="muted">
          <bdi>{largest.name}</bdi> matters most:{' '}
          {largest.meaning.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())}.
        </p>
      )}
    </section>
  );
}
