import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ConcordanceLine } from '../../../server/src/protocol/concordance';
import { useQuery } from '../connection/use-query';
import { Pager } from '../lists/pager';
import { formatCount } from '../widgets/numbers';
import { markedPieces } from './marked-pieces';
import './examples.css';

const LINES_PER_PAGE = 5;

/** Shows the segments that have the word, each beside its translation. A new word starts at its first page. */
export function Concordance({
  word,
  gloss,
  revision,
}: {
  word: string;
  gloss?: string;
  revision: number;
}): JSX.Element {
  const [page, setPage] = useState({ word, revision, offset: 0 });
  const offset = page.word === word && page.revision === revision ? page.offset : 0;
  const { result, error, stale } = useQuery(
    'rerank/concordance',
    { word, gloss, offset, limit: LINES_PER_PAGE },
    revision,
  );
  return (
    <section class="concordance" aria-label="Concordance" aria-busy={stale}>
      <header>
        <h3>In the text</h3>
        {result?.withGloss !== undefined && !stale && (
          <p class="muted">
            <q>
              <bdi>{gloss}</bdi>
            </q>{' '}
            is in {formatCount(result.withGloss)} of {formatCount(result.total)}{' '}
            {result.total === 1 ? 'translation' : 'translations'}
          </p>
        )}
        {result && result.total > 0 && (
          <Pager
            noun="segment"
            offset={offset}
            size={LINES_PER_PAGE}
            total={result.total}
            moveTo={(offset) => setPage({ word, revision, offset })}
          />
        )}
      </header>
      {error !== undefined && <p role="alert">{error}</p>}
      {result?.total === 0 && <p class="muted">This word is not in the parallel text.</p>}
      <ul>
        {result?.lines.map(({ reference, text, textSpans, translation, translationSpans }, index) => (
          <li key={index}>
            <bdi class="reference muted">{reference}</bdi>
            <MarkedText text={text} spans={textSpans} />
            <MarkedText text={translation} spans={translationSpans} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function MarkedText({ text, spans }: { text: string; spans: ConcordanceLine['textSpans'] }): JSX.Element {
  return (
    <p dir="auto">
      {markedPieces(text, spans).map((piece) => (piece.isMarked ? <mark>{piece.text}</mark> : piece.text))}
    </p>
  );
}
