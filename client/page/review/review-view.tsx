import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  type ReviewGroup,
  reviewGroups,
  type ReviewStatus,
  type ReviewWord,
} from '../../../server/src/protocol/review';
import type { RunSummary } from '../../../server/src/protocol/run';
import { sendQuery } from '../connection/connection';
import type { BrowserProps } from '../connection/use-panel-state';
import { Badge } from '../lists/badge';
import { focusList, type ListCursor, PagedList } from '../lists/paged-list';
import { formatCount, formatProbability } from '../widgets/numbers';
import { BatchDialog } from './batch-dialog';
import { statusMeanings } from './decision-wording';
import { ReviewBar } from './review-bar';
import { useReviewSession } from './use-review-session';
import { WordReview } from './word-review';
import './review.css';

const groups: Record<ReviewGroup, { name: string; meaning: string }> = {
  new: { name: 'To review', meaning: 'Words that your dictionary lacks, the frequent and probable ones first' },
  same: { name: 'Same spelling', meaning: 'Words that translate to themselves: mostly names and loans' },
  later: { name: 'Put off', meaning: 'Words that you put off until later' },
  reviewed: { name: 'Reviewed', meaning: 'Words that you accepted, or marked as a name or a typo' },
};

/** The list of words to review. A word stays in the list after its decision, until the list is opened again. */
export function ReviewView({
  summary,
  selection,
  select,
  revision,
}: BrowserProps & { summary: RunSummary }): JSX.Element {
  const session = useReviewSession();
  const [search, setSearch] = useState('');

  const [isInBatch, setInBatch] = useState(false);
  const { group, reviewWord } = selection;
  const { words, position, current, progress } = session;
  const visible = useRef([0, 0]);
  const prepareVisible = (): void => session.prepare(session.words.slice(visible.current[0], visible.current[1] + 1));

  const load = (group: ReviewGroup, search: string, start: string | null): void =>
    session.open(() => sendQuery('rerank/reviewList', { group, search }), start);

  useLayoutEffect(() => load(group, search, reviewWord), [revision]);
  useLayoutEffect(prepareVisible, [words]);
  useLayoutEffect(() => {
    if (current && !session.isBusy && current.word !== reviewWord) select({ reviewWord: current.word });
  }, [current?.word, session.isBusy]);

  function openList(group: ReviewGroup, search: string): void {
    select({ group });
    setSearch(search);
    load(group, search, null);
  }

  const cursor: ListCursor<ReviewWord> = {
    position: session.detailsOf(words[position ?? -1])?.word === current?.word ? position : null,
    latest: session.isLoaded ? { total: words.length } : undefined,
    stale: session.isBusy,
    moveToken: session.moves,
    rowAt: (at) => session.detailsOf(words[at]),
    moveTo: (at) => session.moveTo(at),
    moveBy: (rows) => session.moveBy(rows),
    setVisibleRange(first, last) {
      visible.current = [first, last];
      prepareVisible();
    },
  };

  return (
    <section class="review" aria-label="Review">
      <div class="word-toolbar">
        <div class="filters" role="group" aria-label="Group">
          {reviewGroups.map((id) => (
            <button
              key={id}
              aria-pressed={id === group && search === ''}
              title={groups[id].meaning}
              onClick={({ detail }) => {
                openList(id, '');
                if (detail > 0) focusList();
              }}
            >
              {groups[id].name} <span class="size">{progress && formatCount(progress.counts[id])}</span>
            </button>
          ))}
        </div>
        {summary.calibration && (group === 'new' || group === 'same') && (
          <button onClick={() => setInBatch(true)}>Accept all above 95%…</button>
        )}
      </div>
      <div class="panes">
        <PagedList
          noun="word"
          label="Words to review"
          cursor={cursor}
          search={search}
          onSearch={(search) => openList(group, search)}
          cellsOf={(word) => <ReviewCells word={word} />}
        />
        <WordReview session={session} summary={summary} revision={revision} />
      </div>
      <ReviewBar session={session} />
      {isInBatch && (
        <BatchDialog
          group={group}
          revision={session.version}
          onClose={(accepted) => {
            setInBatch(false);
            if (accepted.length > 0) session.acceptAll(accepted);
            focusList();
          }}
        />
      )}
    </section>
  );
}

function ReviewCells({ word: { word, status, gloss } }: { word: ReviewWord }): JSX.Element {
  const badges: Partial<Record<ReviewStatus, string>> = {
    accepted: '✓',
    name: 'name',
    typo: 'typo',
    later: 'later',
    dictionary: 'known',
  };
  const probability = gloss?.probability === undefined ? '' : formatProbability(gloss.probability);
  return (
    <>
      <span class="word" dir="auto" title={word}>
        {word}
      </span>
      <span class="best" dir="auto" title={gloss?.text}>
        {gloss?.text}
      </span>
      <Badge
        tone={status === 'accepted' ? 'hit' : ''}
        text={badges[status] ?? probability}
        meaning={`${statusMeanings[status]} ${badges[status] ? '' : probability}`.trim()}
      />
    </>
  );
}
