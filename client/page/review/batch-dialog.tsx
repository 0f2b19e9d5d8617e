import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ReviewGroup, Suggestion } from '../../../server/src/protocol/review';
import { useQuery } from '../connection/use-query';
import { formatCount, formatProbability } from '../widgets/numbers';

const thresholds = [0.99, 0.95, 0.9, 0.8];

interface Props {
  group: ReviewGroup;
  revision: number;
  /** Gets no suggestions if the user cancelled. */
  onClose: (accepted: Suggestion[]) => void;
}

/** Lists the most probable suggestions, so that the user can leave some out and accept the rest in one step. */
export function BatchDialog({ group, revision, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [minimum, setMinimum] = useState(0.95);
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const { result = [], error, stale } = useQuery('rerank/surestSuggestions', { group, minimum }, revision);
  const kept = result.filter(({ word }) => !leftOut.has(word));
  const expectedErrors = Math.round(kept.reduce((sum, { probability }) => sum + 1 - probability, 0));
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function toggle(word: string): void {
    const next = new Set(leftOut);
    if (!next.delete(word)) next.add(word);
    setLeftOut(next);
  }

  return (
    <dialog
      ref={dialog}
      class="batch"
      aria-label="Accept many suggestions"
      onClose={({ currentTarget }) => onClose(currentTarget.returnValue === 'accept' ? kept : [])}
    >
      <label>
        <strong>Accept all above</strong>{' '}
        <select value={minimum} onChange={({ currentTarget }) => setMinimum(Number(currentTarget.value))}>
          {thresholds.map((each) => (
            <option key={each} value={each}>
              {formatProbability(each)}
            </option>
          ))}
        </select>
      </label>
      {error !== undefined && <p role="alert">{error}</p>}
      <p class="muted">
        {result.length === 0 && !stale
          ? 'No unreviewed word in this group has a candidate that probable.'
          : `Untick any that are wrong. By their probabilities, about ${formatCount(expectedErrors)} of these are. One Undo withdraws them all.`}
      </p>
      <div class="buttons">
        <button class="primary" disabled={stale || kept.length === 0} onClick={() => dialog.current?.close('accept')}>
          Accept {formatCount(kept.length)}
        </button>
        <button class="secondary" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
      </div>
      <ul aria-label="Suggestions" aria-busy={stale}>
        {result.map(({ word, gloss, probability }) => (
          <li key={word}>
            <label>
              <input type="checkbox" checked={!leftOut.has(word)} onChange={() => toggle(word)} />
              <bdi>{word}</bdi> <bdi>{gloss}</bdi> <span class="muted">{formatProbability(probability)}</span>
            </label>
          </li>
        ))}
      </ul>
    </dialog>
  );
}
