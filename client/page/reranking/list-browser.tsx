import type { JSX } from 'preact';
import type { ListFilter, ListPage, ListRow, RerankingSummary } from '../../../server/src/protocol/reranking';
import { sendQuery } from '../connection/connection';
import type { BrowserProps } from '../connection/use-panel-state';
import { Badge } from '../lists/badge';
import { PagedList } from '../lists/paged-list';
import { Tabs } from '../lists/tabs';
import { useCursor } from '../lists/use-cursor';
import { formatCount, formatLoss, formatSigned } from '../widgets/numbers';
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
  const { filter, search, list, listPosition } = selection;
  const cursor = useCursor<ListPage, number>({
    queryKey: JSON.stringify([filter, search, revision]),
    fetch: (offset, limit) => sendQuery('rerank/lists', { filter, search, offset, limit }),
    selected: list,
    keyOf: ({ index }) => index,
    async locate(wanted) {
      const { rows } = await sendQuery('rerank/lists', { filter, search, offset: listPosition, limit: 1 });
      return rows.at(0)?.index === wanted ? listPosition : null;
    },
    onSelect: (list, listPosition) => select({ list, listPosition }),
  });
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
        choose={(filter) => select({ filter, list: null })}
      />
      <div class="panes" role="tabpanel" aria-labelledby={`tab-${filter}`}>
        <PagedList
          noun="set"
          label="Sets"
          cursor={cursor}
          search={search}
          onSearch={(search) => select({ search, list: null })}
          cellsOf={(row) => <ListCells row={row} />}
        />
        {cursor.shown === null ? (
          <div class="ranking" />
        ) : (
          <RerankedHypotheses index={cursor.shown} revision={revision} />
        )}
      </div>
    </section>
  );
}

function ListCells({ row }: { row: ListRow }): JSX.Element {
  const text = row.reference || row.best;
  const change = row.loss - row.baselineLoss;
  return (
    <>
      <span class="muted">{formatCount(row.index + 1)}</span>
      <span class="word" dir="auto" title={text}>
        {text}
      </span>
      <Badge
        tone={change === 0 ? 'same' : change < 0 ? 'better' : 'miss'}
        text={change === 0 ? '=' : formatSigned(change, 3)}
        meaning={`Loss ${formatLoss(row.loss)}; before reranking ${formatLoss(row.baselineLoss)}`}
      />
    </>
  );
}
