import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Examples as Found } from '../../../server/src/protocol/word-queries';
import { type QueryState, useQuery } from '../connection/use-query';
import './examples.css';

/** Avoids a search for each word that the user moves past. */
const DEBOUNCE_MS = 120;
const LINES_PER_PAGE = 3;

const noTextReasons = {
  counts: 'this run was trained from counts, which hold no text.',
  lists: "this run was trained from Babel's lists, which hold no text.",
  reader: 'only your own reader can read this text, and it runs only in training.',
  unknown: 'this run has no record of which text it was trained from.',
};

interface Props {
  word: string;
  candidate: string | undefined;
  revision: number;
}

/** Shows example lines for the word and for the chosen candidate, each from its own corpus. */
export function Examples({ word, candidate, revision }: Props): JSX.Element {
  const [page, setPage] = useState({ word, offset: 0 });
  const offset = page.word === word ? page.offset : 0;
  const foreign = useExamples('foreign', word, revision, offset);
  const hasMore = foreign.result?.kind === 'text' && foreign.result.hasMore === true;
  const english = useExamples('english', candidate ?? '', revision);
  const kind = foreign.result?.kind;
  return (
    <section class="examples" aria-label="Examples" aria-busy={foreign.stale || english.stale}>
      {kind && kind !== 'text' && kind !== 'gone' && kind === english.result?.kind ? (
        <p class="muted">No example lines, since {noTextReasons[kind]}</p>
      ) : (
        <>
          {(offset > 0 || hasMore) && (
            <nav class="pager" aria-label="Pages of the example lines">
              <span class="muted" role="status">
                Lines from {offset + 1}
              </span>
              <button
                aria-label="Previous page"
                disabled={offset === 0}
                onClick={() => setPage({ word, offset: offset - LINES_PER_PAGE })}
              >
                ‹
              </button>
              <button
                aria-label="Next page"
                disabled={!hasMore}
                onClick={() => setPage({ word, offset: offset + LINES_PER_PAGE })}
              >
                ›
              </button>
            </nav>
          )}
          <Lines word={word} answer={foreign} />
          {candidate !== undefined && <Lines word={candidate} answer={english} />}
        </>
      )}
    </section>
  );
}

function useExamples(side: 'foreign' | 'english', word: string, revision: number, offset?: number): QueryState<Found> {
  const [debouncedWord, setDebouncedWord] = useState(word);
  useEffect(() => {
    const timer = setTimeout(() => setDebouncedWord(word), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [word]);
  const answer = useQuery('rerank/examples', { side, word: debouncedWord, offset }, revision);
  return { ...answer, stale: answer.stale || debouncedWord !== word };
}

function Lines({ word, answer: { result, error, stale } }: { word: string; answer: QueryState<Found> }): JSX.Element {
  const lines = !stale && result?.kind === 'text' ? result.lines : [];
  return (
    <div class="lines">
      {lines.length > 0 ? (
        <ul aria-label={`Lines with ${word}`}>
          {lines.map(({ before, match, after, document }, index) => (
            <li key={index} data-document={document} dir="auto" title={`${before}${match}${after}\n${document}`}>
              <span class="before">
                <span>{before}</span>
              </span>
              <mark>{match}</mark>
              <span class="after">{after}</span>
            </li>
          ))}
        </ul>
      ) : (
        <p class="muted">
          <bdi>{word}</bdi>: {stale ? 'looking for example lines…' : result ? describeMissingLines(result) : error}
        </p>
      )}
    </div>
  );
}

function describeMissingLines(found: Found): string {
  if (found.kind === 'gone') return `the corpus is no longer at ${found.file}.`;
  if (found.kind !== 'text') return `no example lines, since ${noTextReasons[found.kind]}`;
  return found.cutShort ? 'not found. Only the start of the corpus is searched.' : 'not found in the corpus.';
}
