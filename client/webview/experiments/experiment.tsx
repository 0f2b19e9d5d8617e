import type { JSX } from 'preact';
import type { ExperimentResult } from '../../../server/src/messages/experiments';

export function Experiment({ result, location }: { result: ExperimentResult; location: string }): JSX.Element {
  return (
    <main class="results">
      <header class="heading">
        <h1>{result.title}</h1>
        <span class="muted">{location}</span>
      </header>
    </main>
  );
}
