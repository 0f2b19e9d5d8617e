import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../../server/src/protocol/message-of';
import type { ServedRun, ServedRuns } from '../../../../server/src/protocol/served-runs';
import { refreshPeriodically } from './refresh-periodically';
import { fetchRuns } from './requests';
import { RunTable } from './run-table';

const groups: Record<string, (run: ServedRun) => boolean> = {
  Languages: ({ kind, isEarlier }) => kind === 'language' && !isEarlier,
  Experiments: ({ kind }) => kind === 'experiment',
  'N-best reranking': ({ kind }) => kind === 'reranking',
  'Earlier runs': ({ isEarlier }) => isEarlier,
};

export function RunList(): JSX.Element {
  const { listing, error } = useListing();
  const [search, setSearch] = useState('');
  const searchText = search.toLowerCase();
  const runs = listing?.runs.filter(({ id, name }) => `${id}\n${name}`.toLowerCase().includes(searchText)) ?? [];
  return (
    <main class="results run-list">
      <div class="heading">
        <h1>Runs</h1>
        <span class="muted">{listing?.folder}</span>
        <input
          type="search"
          aria-label="Filter runs"
          placeholder="Filter runs"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      </div>
      {error !== undefined && <p role="alert">{error}</p>}
      {runs.length === 0 && error === undefined && <p class="notice muted">{describeEmptyList(listing)}</p>}
      {Object.entries(groups).map(
        ([title, belongs]) => runs.some(belongs) && <RunTable key={title} title={title} runs={runs.filter(belongs)} />,
      )}
    </main>
  );
}

function useListing(): { listing?: ServedRuns; error?: string } {
  const [state, setState] = useState<ReturnType<typeof useListing>>({});
  useEffect(() => {
    const refresh = (): Promise<void> =>
      fetchRuns().then(
        (listing) => setState({ listing }),
        (error: unknown) => setState(({ listing }) => ({ listing, error: messageOf(error) })),
      );
    void refresh();
    refreshPeriodically(refresh);
  }, []);
  return state;
}

function describeEmptyList(listing: ServedRuns | undefined): string {
  if (!listing) return 'Looking for runs…';
  return listing.runs.length > 0 ? 'No run matches.' : 'There are no runs here yet. Each appears when it has finished.';
}
