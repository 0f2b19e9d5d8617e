import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ChangedWord, Direction, Scope } from '../../../server/src/protocol/analysis';
import { useQuery } from '../connection/use-query';
import { usePersistedState } from '../connection/use-persisted-state';
import { Pager } from '../lists/pager';
import { PAGE_SIZE } from '../lists/use-cursor';
import { formatCount } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';

interface Props {
  list: { before: string; scope: Scope; direction: Direction };
  revision: number;
  open: (word: ChangedWord) => void;
}

export function ChangedWords({ list, revision, open }: Props): JSX.Element {
  const { direction } = list;
  const name = JSON.stringify(list);
  // Persist the position, so that it is restored when the user returns from viewing a word.
  const [saved, setSaved] = usePersistedState(direction, { name, position: 0 });
  const position = saved.name === name ? saved.position : 0;
  const offset = position - (position % PAGE_SIZE);
  const moveTo = (position: number): void => setSaved({ name, position });
  const { result, error, stale } = useQuery('rerank/changedWords', { ...list, offset, limit: PAGE_SIZE }, revision);
  const { total = 0, rows = [] } = result ?? {};
  const [keyPresses, setKeyPresses] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  const current = (): HTMLElement | null | undefined => scroller.current?.querySelector('[tabindex="0"]');

  useLayoutEffect(() => {
    if (stale) return;
    // The list may be shorter after retraining.
    if (position > 0 && position >= total) return moveTo(0);
    const row = current()?.closest('tr');
    scroller.current?.scrollTo({
      top: position === offset ? 0 : (row?.offsetTop ?? 0) - scroller.current.clientHeight / 2,
    });
  }, [result, stale]);
  useLayoutEffect(() => {
    if (keyPresses > 0) current()?.focus();
  }, [keyPresses]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(Math.max(offset, Math.min(offset + rows.length - 1, position + step)));
    setKeyPresses(keyPresses + 1);
  }

  return (
    <section class="card changed" aria-label={`Words that ${direction}`} aria-busy={stale}>
      <h2>
        Words that {direction}{' '}
        <span class={direction === 'gained' ? 'good' : 'bad'}>{result && formatCount(total)}</span>
      </h2>
      {error !== undefined && <p role="alert">{error}</p>}
      {result && total === 0 && <p class="muted">None.</p>}
      {rows.length > 0 && (
        <div class="scroller" ref={scroller}>
          <table>
            <TableHead columns={['Word, translations', 'Before: rank, best', 'After: rank, best']} />
            <tbody onKeyDown={onKeyDown}>
              {rows.map((row, index) => (
                <tr
                  key={row.word}
                  onClick={() => {
                    moveTo(offset + index);
                    open(row);
                  }}
                >
                  <th scope="row">
                    <button class="link" tabIndex={offset + index === position ? 0 : -1}>
                      <bdi>{row.word}</bdi>
                    </button>{' '}
                    <bdi class="muted">{row.translations.join(', ')}</bdi>
                  </th>
                  <RankCell {...row.before} />
                  <RankCell {...row.after} />
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {total > PAGE_SIZE && <Pager noun={`${direction} word`} offset={offset} total={total} moveTo={moveTo} />}
    </section>
  );
}

export function RankCell({ rank, best }: ChangedWord['after']): JSX.Element {
  return (
    <td>
      <span class={rank === 1 ? 'rank good' : 'rank'}>{rank === null ? 'none' : `#${formatCount(rank)}`}</span>{' '}
      <bdi class={rank === 1 ? 'good' : 'muted'}>{best}</bdi>
    </td>
  );
}
