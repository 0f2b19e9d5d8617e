import type { JSX } from 'preact';
import type { WordFilter, WordPage, WordSort } from '../../../server/src/protocol/run';
import type { Select } from '../connection/use-panel-state';
import { formatCount } from '../widgets/numbers';

const filters: Record<WordFilter, { name: string; meaning: (k: number) => string }> = {
  all: { name: 'All', meaning: () => 'Every word' },
  right: { name: 'Right', meaning: (k) => `A translation from the dictionary is in the top ${k}` },
  wrong: { name: 'Wrong', meaning: (k) => `No translation from the dictionary is in the top ${k}` },
  better: { name: 'Better', meaning: () => 'The model ranks a translation higher than the baseline does' },
  worse: { name: 'Worse', meaning: () => 'The baseline ranks a translation higher than the model does' },
  new: { name: 'Not in dictionary', meaning: () => 'The dictionary lacked the word when this run was trained' },
};

const sortNames: Record<WordSort, { name: string; orders: [normal: string, reversed: string] }> = {
  frequency: { name: 'Frequency', orders: ['Most frequent first', 'Rarest first'] },
  alphabet: { name: 'Alphabet', orders: ['A to Z', 'Z to A'] },
  rank: { name: 'Model rank', orders: ['Best rank first', 'Worst rank first'] },
  gain: { name: 'Gain over baseline', orders: ['Largest gain first', 'Largest loss first'] },
  confidence: { name: 'Confidence', orders: ['Most confident first', 'Least confident first'] },
};

interface FiltersProps {
  counts: WordPage['counts'];
  current: WordFilter;
  k: number;
  select: Select;
}

export function Filters({ counts, current, k, select }: FiltersProps): JSX.Element {
  const offered = (Object.keys(filters) as WordFilter[]).filter((id) => id in counts || id === current);
  return (
    <div class="filters" role="group" aria-label="Filter">
      {offered.map((id) => (
        <button
          key={id}
          aria-pressed={id === current}
          title={filters[id].meaning(k)}
          onClick={() => select({ wordFilter: id === current ? 'all' : id, word: null })}
        >
          {filters[id].name} <span class="size">{formatCount(counts[id] ?? 0)}</span>
        </button>
      ))}
    </div>
  );
}

/** With no dictionary word to judge, k mainly sets how many candidates are exported. */
const topKLabels = {
  judge: { short: 'Right if in the top', full: 'How far down a translation counts as right' },
  export: { short: 'Export the top', full: 'How many candidates to export' },
};

interface TopKProps {
  k: number;
  purpose: keyof typeof topKLabels;
  select: Select;
}

export function TopKButtons({ k, purpose, select }: TopKProps): JSX.Element {
  return (
    <div class="top-k" role="group" aria-label={topKLabels[purpose].full}>
      <span class="muted" aria-hidden="true">
        {topKLabels[purpose].short}
      </span>
      {[1, 5, 10, 25, 100].map((value) => (
        <button key={value} aria-label={`Top ${value}`} aria-pressed={value === k} onClick={() => select({ k: value })}>
          {value}
        </button>
      ))}
    </div>
  );
}

interface SortingProps {
  sorts: WordSort[];
  current: WordSort;
  reversed: boolean;
  select: Select;
}

export function Sorting({ sorts, current, reversed, select }: SortingProps): JSX.Element {
  return (
    <>
      <select
        aria-label="Sort by"
        title="Sort by"
        value={current}
        onChange={({ currentTarget }) => select({ sort: currentTarget.value as WordSort, reversed: false, word: null })}
      >
        {sorts.map((id) => (
          <option key={id} value={id}>
            {sortNames[id].name}
          </option>
        ))}
      </select>
      <button
        class="quiet"
        aria-label="Reverse the order"
        aria-pressed={reversed}
        title={sortNames[current].orders[Number(reversed)]}
        onClick={() => select({ reversed: !reversed, word: null })}
      >
        {reversed ? '↑' : '↓'}
      </button>
    </>
  );
}
