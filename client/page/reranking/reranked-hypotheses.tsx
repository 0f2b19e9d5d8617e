import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RerankedList } from '../../../server/src/protocol/reranking';
import { useQuery } from '../connection/use-query';
import { Pager } from '../lists/pager';
import { PAGE_SIZE } from '../lists/use-cursor';
import { formatCount, formatLoss, formatScore } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';
import { markDifferences } from './differences';

export function RerankedHypotheses({ index, revision }: { index: number; revision: number }): JSX.Element {
  const [page, setPage] = useState({ index, revision, offset: 0 });
  const offset = page.index === index && page.revision === revision ? page.offset : 0;
  const { result: list, error, stale } = useQuery('rerank/list', { index, offset, limit: PAGE_SIZE }, revision);
  return (
    <section class="ranking" aria-label="Ranking" aria-busy={stale} tabIndex={0}>
      {error !== undefined && <p role="alert">{error}</p>}
      {list === null && <p class="muted">This run has no set {formatCount(index + 1)}.</p>}
      {list && (
        <>
          <h2 dir="auto">{titleOf(list)}</h2>
          {list.reference !== '' && (
            <dl class="facts">
              <dt>Reference</dt>
              <dd dir="auto">{list.reference}</dd>
            </dl>
          )}
          {list.total > PAGE_SIZE && (
            <Pager
              noun="hypothesis"
              offset={offset}
              total={list.total}
              moveTo={(offset) => setPage({ index, revision, offset })}
            />
          )}
          <Hypotheses list={list} offset={offset} />
        </>
      )}
    </section>
  );
}

/** Moses's ids count from 0, so a bare number would look like the wrong set. */
function titleOf({ key, index }: RerankedList): string {
  const position = `Set ${formatCount(index + 1)}`;
  return /^\d+$/.test(key) ? `${position} (id ${key})` : key || position;
}

function Hypotheses({ list, offset }: { list: RerankedList; offset: number }): JSX.Element {
  return (
    <table class="candidates" aria-label="Hypotheses">
      <TableHead columns={['#', 'Hypothesis', 'Score', 'Loss', { name: 'Was', title: 'Its rank before reranking' }]} />
      <tbody>
        {list.hypotheses.map((hypothesis, position) => (
          <tr key={hypothesis.originalRank} class={hypothesis.loss === list.oracleLoss ? 'correct' : undefined}>
            <td class="muted">{offset + position + 1}</td>
            <th scope="row">
              <bdi>
                {markDifferences(list.reference, hypothesis.text).map(({ text, differs }, run) => [
                  run > 0 && ' ',
                  differs ? <mark title="Differs from the reference">{text}</mark> : text,
                ])}
              </bdi>
              {hypothesis.loss === list.oracleLoss && <span class="mark"> ✓ oracle</span>}
            </th>
            <td>{formatScore(hypothesis.score)}</td>
            <td>{formatLoss(hypothesis.loss)}</td>
            <td class={hypothesis.originalRank === 1 ? 'first' : 'muted'}>#{hypothesis.originalRank}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
