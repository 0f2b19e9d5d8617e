import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Examples as Found } from '../../../server/src/messages/word-queries';
import { useQuery, type Answer } from '../host/use-query';

/** In milliseconds. A word that the user only passes is not searched for. */
const PAUSE = 120;

const withoutText = {
  counts: 'No example lines: this run was trained from counts, which hold no text.',
  lists: "No example lines: this run was trained from Babel's lists, which hold no text.",
  unknown: 'No example lines: this folder does not say what text it came from.',
};

interface Props {
  word: string;
  candidate: string | undefined;
  revision: number;
}

/** The word and the chosen candidate in use, each in its own corpus. */
export function Examples({ word, candidate, revision }: Props): JSX.Element {
  const foreign = useExamples('foreign', word, revision);
  const english = useExamples('english', candidate ?? '', revision);
  const kind = foreign.result?.kind;
  return (
    <section class="examples" aria-label="Examples" aria-busy={foreign.stale || english.stale}>
      {kind && kind !== 'text' && kind !== 'gone' && kind === english.result?.kind ? (
        <p class="muted">{withoutText[kind]}</p>
      ) : (
        <>
          <Lines word={word} answer={foreign} />
          {candidate !== undefined && <Lines word={candidate} answer={english} />}
        </>
      )}
    </section>
  );
}

function useExamples(side: 'foreign' | 'english', word: string, revision: number): Answer<Found> {
  const [settled, settle] = useState(word);
  useEffect(() => {
    const timer = setTimeout(() => settle(word), PAUSE);
    return () => clearTimeout(timer);
  }, [word]);
  const answer = useQuery('rerank/examples', { side, word: settled }, revision);
  return { ...answer, stale: answer.stale || settled !== word };
}

function Lines({ word, answer: { result, error, stale } }: { word: string; answer: Answer<Found> }): JSX.Element {
  const lines = !stale && result?.kind === 'text' ? result.lines : [];
  return (
    <div class="lines">
      <h3>
        <bdi>{word}</bdi> in the text
      </h3>
      {lines.length > 0 ? (
        <ul>
          {lines.map(({ before, match, after, document }, index) => (
            <li key={index} dir="auto" title={document}>
              {before}
              <mark>{match}</mark>
              {after}
            </li>
          ))}
        </ul>
      ) : (
        <p class="muted">{stale || !result ? (stale ? 'Looking…' : error) : noteOn(result)}</p>
      )}
    </div>
  );
}

function noteOn(found: Found): string {
  if (found.kind === 'gone') return `The corpus is no longer at ${found.file}.`;
  if (found.kind !== 'text') return withoutText[found.kind];
  return found.cutShort
    ? 'It is not near the start of the corpus, which is all that is searched.'
    : 'No line holds it.';
}
