import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RerankedList } from '../../../server/src/protocol/reranking';
import { useQuery } from '../connection/use-query';
import { Pager } from '../lists/pager';
import { pageSize } from '../lists/use-cursor';
import { count, loss, score } from '../widgets/numbers';
import { markDifferences } from './differences';

export function RerankedHypotheses({ index, revision }: { index: number; revision: number }): JSX.Element {
  const [turned, turn] = useState({ index, revision, offset: 0 });
  const offset = turned.index === index && turned.revision === revision ? turned.offset : 0;
  const { result: list, error, stale } = useQuery('rerank/list', { index, offset, limit: pageSize }, revision);
  return (
    <section class="ranking" aria-label="Ranking" aria-busy={stale} tabIndex={0}>
      {error !== undefined && <p role="alert">{error}</p>}
      {list === null && <p class="muted">This run has no set {count(index + 1)}.</p>}
      {list && (
        <>
          <h2 dir="auto">{list.key || `Set ${count(list.index + 1)}`}</h2>
          {list.reference !== '' && (
            <dl class="facts">
              <dt>Reference</dt>
              <dd dir="auto">{list.reference}</dd>
            </dl>
          )}
          {list.total > pageSize && (
            <Pager
              noun="hypothesis"
              offset={offset}
              total={list.total}
              moveTo={(offset) => turn({ index, revision, offset })}
            />
          )}
          <Hypotheses list={list} offset={offset} />
        </>
      )}
    </section>
  );
}

function Hypotheses({ list, offset }: { list: RerankedList; offset: number }): JSX.Element {
  return (
    <table class="candidates" aria-label="Hypotheses">
      <thead>
        <tr>
          <th scope="col">#</th>
          <th scope="col">Hypothesis</th>
          <th scope="col">Score</th>
          <th scope="col">Loss</th>
          <th scope="col" title="Its rank before reranking">
            Was
          </th>
        </tr>
      </thead>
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
            <td>{score(hypothesis.score)}</td>
            <td>{loss(hypothesis.loss)}</td>
            <td class={hypothesis.originalRank === 1 ? 'first' : 'muted'}>#{hypothesis.originalRank}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
