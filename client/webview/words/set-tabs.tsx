import type { JSX } from 'preact';
import type { RunSummary, WordSet } from '../../../server/src/messages/run';
import { count } from '../numbers';

interface Props {
  summary: RunSummary;
  current: WordSet;
  choose: (set: WordSet) => void;
}

export function SetTabs({ summary, current, choose }: Props): JSX.Element {
  const sets = (['lexicon', 'test', 'blind'] as const).filter((set) => summary[set] !== null);

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step === undefined) return;
    const next = sets[(sets.indexOf(current) + step + sets.length) % sets.length];
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <div class="sets">
      <div role="tablist" aria-label="Word set" onKeyDown={onKeyDown}>
        {sets.map((set) => (
          <button
            key={set}
            id={`tab-${set}`}
            role="tab"
            aria-selected={set === current}
            tabIndex={set === current ? 0 : -1}
            onClick={() => set !== current && choose(set)}
          >
            {names[set]} <span class="muted">{count(summary[set]?.words ?? 0)}</span>
          </button>
        ))}
      </div>
      <span class="muted">
        {current === 'lexicon' ? 'Ranked by the model refitted on the whole dictionary' : 'Held out from training'}
      </span>
    </div>
  );
}

const names: Record<WordSet, string> = { lexicon: 'Induced lexicon', test: 'Test', blind: 'Blind' };
