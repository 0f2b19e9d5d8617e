import type { JSX } from 'preact';
import type { WordRow } from '../../../server/src/messages/run';
import { Badge } from '../browser/badge';
import { PagedList } from '../browser/paged-list';
import { pageSize } from '../browser/use-cursor';
import type { BrowserProps } from '../host/use-panel-state';
import { useQuery } from '../host/use-query';

export function WordList({ selection: { set, search, offset, word }, select, revision }: BrowserProps): JSX.Element {
  return (
    <PagedList
      noun="word"
      label="Words"
      page={useQuery('rerank/words', { set, search, offset, limit: pageSize }, revision)}
      offset={offset}
      search={search}
      selected={word}
      keyOf={(row) => row.word}
      preferredRow={(rows) => (search === '' ? rows.findIndex(({ inDictionary }) => !inDictionary) : 0)}
      onSelect={(word) => select({ word })}
      onTurn={(change) => select({ ...change, word: null })}
      Cells={WordCells}
    />
  );
}

function WordCells({ row }: { row: WordRow }): JSX.Element {
  return (
    <>
      <span class="word" dir="auto" title={row.word}>
        {row.word}
      </span>
      <span class="best" dir="auto">
        {row.best}
      </span>
      <Verdict {...row} />
    </>
  );
}

function Verdict({ inDictionary, rank }: WordRow): JSX.Element {
  if (!inDictionary) return <Badge tone="new" text="new" meaning="Not in the dictionary" />;
  if (rank === null) return <Badge tone="miss" text="miss" meaning="No candidate is correct" />;
  if (rank === 1) return <Badge tone="hit" text="✓" meaning="The first candidate is correct" />;
  return <Badge tone="rank" text={`#${rank}`} meaning={`The best correct candidate has rank ${rank}`} />;
}
