import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RankedCandidate } from '../../../server/src/protocol/run';
import { Bar } from '../widgets/bar';
import { formatProbability, formatScore } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';

/** `place` is the candidate's rank, from 1. */
type PlacedCandidate = RankedCandidate & { place: number };

interface CandidatesProps {
  candidates: PlacedCandidate[];
  /** Correct candidates that rank below all of `candidates`. */
  lowerRanked: PlacedCandidate[];
  k: number;

  chosen: number;
  choose: (place: number) => void;
}

const baselineColumn = { name: 'Baseline', title: "The candidate's rank under the baseline" };
const probabilityColumn = { name: 'Probability', title: 'How often a candidate like this one is right' };

export function Candidates({ candidates, lowerRanked, k, chosen, choose }: CandidatesProps): JSX.Element {
  // Bars start at zero, or at the lowest displayed score if that is negative.
  const scores = [...candidates, ...lowerRanked].map((candidate) => candidate.score);
  const floor = Math.min(0, ...scores);
  const range = Math.max(...scores) - floor || 1;
  const hasBaseline = candidates[0].baselineRank !== undefined;
  const valueColumn = candidates[0].probability === undefined ? 'Score' : probabilityColumn;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (scroller.current) revealChosen(scroller.current);
  }, [chosen]);

  function renderRow(candidate: PlacedCandidate): JSX.Element {
    const { word, phrase, place, correct, baselineRank, score, probability } = candidate;
    const mark = correct ? 'correct' : undefined;
    return (
      <tr
        key={place}
        class={`${mark ? 'correct' : ''} ${place === k + 1 ? 'past-k' : ''}`}
        onClick={() => choose(place)}
      >
        <td class="muted">
          <input
            type="radio"
            name="candidate"
            aria-label={`Explain ${word}`}
            checked={place === chosen}
            onChange={() => choose(place)}
          />
          {place}
        </td>
        <th scope="row">
          <span dir="auto">{word}</span>
          {phrase !== undefined && (
            <span class="phrase muted" title="The phrase that the word is usually linked to">
              {' '}
              (<bdi>{phrase}</bdi>)
            </span>
          )}
          {mark && (
            <span class="mark" title={mark}>
              {' '}
              ✓ <span>{mark}</span>
            </span>
          )}
        </th>
        {hasBaseline && <td class="muted">{baselineRank ?? <span title="Not among the baseline's best">–</span>}</td>}
        <td class="score">
          {probability === undefined ? formatScore(score) : formatProbability(probability)}
          <Bar share={probability ?? (score - floor) / range} tone={mark ? 'correct' : 'model'} />
        </td>
      </tr>
    );
  }
  return (
    <div class="candidate-scroller" ref={scroller} onClick={revealReasons}>
      <table class="candidates" aria-label="Candidates">
        <TableHead columns={['#', 'Candidate', ...(hasBaseline ? [baselineColumn] : []), valueColumn]} />
        <tbody>{candidates.map(renderRow)}</tbody>
        {lowerRanked.length > 0 && <tfoot>{lowerRanked.map(renderRow)}</tfoot>}
      </table>
    </div>
  );
}

/**
 * Scrolls to the reasons, which a narrow panel puts below the table. Ignores the click events that arrow keys fire, so
 * that the selected row stays visible.
 */
function revealReasons({ detail: clicks, currentTarget }: MouseEvent): void {
  if (clicks === 0 || !(currentTarget instanceof Element)) return;
  currentTarget.nextElementSibling?.firstElementChild?.scrollIntoView({ block: 'nearest' });
}

/** Scrolls only the table, so that the chosen row and the row above it are visible. */
function revealChosen(scroller: HTMLElement): void {
  const frame = scroller.getBoundingClientRect();
  const row = scroller.querySelector('tr:has(:checked)')?.getBoundingClientRect() ?? frame;
  scroller.scrollTop += Math.min(0, row.top - row.height - frame.top) + Math.max(0, row.bottom - frame.bottom);
}
