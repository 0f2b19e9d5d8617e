import type { JSX } from 'preact';
import type { ListFilter, ListRow, RerankingSummary } from '../../../server/src/messages/reranking';
import { Badge } from '../browser/badge';
import { PagedList } from '../browser/paged-list';
import { Tabs } from '../browser/tabs';
import { pageSize } from '../browser/use-cursor';
import type { BrowserProps } from '../host/use-panel-state';
import { useQuery } from '../host/use-query';
import { count, loss, signed } from '../numbers';
import { RerankedHypotheses } from './reranked-hypotheses';

const filters: Record<ListFilter, { name: string; note: string }> = {
  all: { name: 'Devtest sets', note: 'Beside each set, how reranking changed its loss' },
  better: { name: 'Better', note: "The model's choice has a lower loss than the hypothesis that came first" },
  worse: { name: 'Worse', note: "The model's choice has a higher loss than the hypothesis that came first" },
};

export function ListBrowser({
  summary,
  selection,
  select,
  revision,
}: BrowserProps & { summary: RerankingSummary }): JSX.Element {
  const { filter, search, offset, list } = selection;
  return (
    <section class="browser lists" aria-label="Sets">
      <Tabs
        label="Which sets"
        tabs={(['all', 'better', 'worse'] as const).map((id) => ({
          id,
          name: filters[id].name,
          size: summary.lists[id],
        }))}
        current={filter}
        note={filters[filter].note}
        choose={(filter) => select({ filter, offset: 0, list: null })}
      />
      <div class="panes" role="tabpanel" aria-labelledby={`tab-${filter}`}>
        <PagedList
          noun="set"
          label="Sets"
          page={useQuery('rerank/lists', { filter, search, offset, limit: pageSize }, revision)}
          offset={offset}
          search={search}
          selected={list}
          keyOf={({ index }) => index}
          onSelect={(list) => select({ list })}
          onTurn={(change) => select({ ...change, list: null })}
          Cells={ListCells}
        />
        {list === null ? <div class="ranking" /> : <RerankedHypotheses index={list} revision={revision} />}
      </div>
    </section>
  );
}

function ListCells({ row }: { row: ListRow }): JSX.Element {
  const text = row.reference || row.best;
  const change = row.loss - row.baselineLoss;
  return (
    <>
      <span class="muted">{count(row.index + 1)}</span>
      <span class="word" dir="auto" title={text}>
        {text}
      </span>
      <Badge
        tone={change === 0 ? 'same' : change < 0 ? 'better' : 'miss'}
        text={change === 0 ? '=' : signed(change, 3)}
        meaning={`Loss ${loss(row.loss)}; before reranking ${loss(row.baselineLoss)}`}
      />
    </>
  );
}
