import type { JSX } from 'preact';
import type { Problem } from '../../../server/src/protocol/run';
import { send } from '../connection/connection';
import { formatSource } from '../overview/warnings';

interface Props {
  list: 'errors' | 'warnings';
  problems: Problem[];
}

export function ProblemList({ list, problems }: Props): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <section class={`warnings ${list}`} aria-label={list === 'errors' ? 'Errors' : 'Warnings'}>
      <ul aria-live="polite">
        {problems.map((problem, index) => (
          <li key={index}>
            <button class="link" title={problem.file} onClick={() => send({ type: 'openProblem', list, index })}>
              {formatSource(problem)}
            </button>{' '}
            {problem.message}
          </li>
        ))}
      </ul>
    </section>
  );
}
