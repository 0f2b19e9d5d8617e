import type { JSX } from 'preact';
import type { RunSummary, WordPage, WordSet, WordView } from '../../../server/src/protocol/run';
import { sendQuery } from '../connection/connection';
import type { BrowserProps } from '../connection/use-panel-state';
import { PagedList } from '../lists/paged-list';
import { isReadOnly } from '../lists/read-only';
import { Tabs } from '../lists/tabs';
import { useCursor } from '../lists/use-cursor';
import { ExportButtons } from './export-buttons';
import { Ranking } from './ranking';
import { WordCells } from './word-cells';
import { Filters, Sorting, TopKButtons } from './word-controls';
import './words.css';

const names: Record<WordSet, string> = { lexicon: 'Induced lexicon', test: 'Test', blind: 'Blind' };

export function WordBrowser({
  summary,
  selection,
  select,
  revision,
}: BrowserProps & { summary: RunSummary }): JSX.Element {
  const sets = (['lexicon', 'test', 'blind'] as const).filter((id) =>
    id === 'lexicon' ? summary.lexicon : summary[id].model,
  );
  const set = sets.includes(selection.set) ? selection.set : (sets.at(0) ?? 'test');
  const { search, sort, reversed, k } = selection;
  const hasKnownWords = !summary.lexicon || summary.lexicon.notInDictionary < summary.lexicon.words;
  // With no word in the dictionary, no word is right or wrong, so the filters are hidden.
  const filter = hasKnownWords ? selection.wordFilter : 'all';
  const view: Required<WordView> = { set, search, filter, sort, reversed, k };

  const canReview = summary.lexicon !== null && !isReadOnly();
  const cursor = useCursor<WordPage, string>({
    queryKey: JSON.stringify([view, revision]),
    fetch: (offset, limit) => sendQuery('rerank/words', { ...view, offset, limit }),
    selected: selection.word,
    keyOf: ({ word }) => word,
    locate: (word) => sendQuery('rerank/wordPosition', { ...view, word }),
    // Start on a word that the dictionary lacks, because new translations are the most interesting.
    preferredRow: (rows) =>
      search === '' && sort === 'frequency' ? rows.slice(0, 15).findIndex((row) => !row.inDictionary) : 0,
    onSelect: (word) => select({ word }),
  });
  if (sets.length === 0) return <p class="muted">This run has ranked no words.</p>;

  const { counts = {}, sorts = [], total = 0 } = cursor.latest ?? {};
  const lexiconNote = hasKnownWords
    ? 'Ranked by the model refitted on the whole dictionary'
    : 'Ranked from the text alone';
  const sortInUse = sorts.includes(sort) ? sort : 'alphabet';
  return (
    <section class="browser words" aria-label="Words">
      <Tabs
        label="Word set"
        tabs={sets.map((id) => ({ id, name: names[id], size: summary[id]?.words ?? 0 }))}
        current={set}
        note={set === 'lexicon' ? lexiconNote : 'Held out from training'}
        choose={(set) => select({ set, wordFilter: 'all', word: null })}
      >
        <ExportButtons language={summary.language} view={view} total={total} />
      </Tabs>
      <div class="word-set" role="tabpanel" aria-labelledby={`tab-${set}`}>
        <div class="word-toolbar">
          {hasKnownWords && <Filters counts={counts} current={filter} k={k} select={select} />}
          <TopKButtons k={k} purpose={hasKnownWords ? 'judge' : 'export'} select={select} />
        </div>
        <div class="panes">
          <PagedList
            noun="word"
            label="Words"
            cursor={cursor}
            search={search}
            onSearch={(search) => select({ search, word: null })}
            cellsOf={(row) => <WordCells row={row} k={k} sort={sortInUse} />}
          >
            {sorts.length > 0 && <Sorting sorts={sorts} current={sortInUse} reversed={reversed} select={select} />}
          </PagedList>
          {cursor.shown === null ? (
            <div class="ranking" />
          ) : (
            <Ranking
              set={set}
              word={cursor.shown}
              k={k}
              revision={revision}
              hasConcordance={summary.parallelText !== undefined}
              review={canReview ? () => select({ view: 'review', reviewWord: cursor.shown }) : undefined}
            />
          )}
        </div>
      </div>
    </section>
  );
}
