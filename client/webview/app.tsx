import type { JSX } from 'preact';
import { Experiment } from './experiments/experiment';
import { send } from './host/connection';
import { usePanelState } from './host/use-panel-state';
import { Overview } from './overview/overview';
import { ListBrowser } from './reranking/list-browser';
import { LossOverview } from './reranking/loss-overview';
import { WordBrowser } from './words/word-browser';

export function App(): JSX.Element {
  const [state, select] = usePanelState();
  if (!state) return <p class="notice">Reading the results…</p>;

  const { run, runFolder, location, selection, revision } = state;
  if (run.kind === 'unreadable') {
    return (
      <main class="notice">
        <h1>These results cannot be read</h1>
        <p role="alert">{run.message}</p>
        <button class="primary" onClick={() => send({ type: 'reload' })}>
          Try again
        </button>
      </main>
    );
  }
  if (run.kind === 'experiment') return <Experiment result={run.summary} location={location} />;
  const browser = { revision, selection, select };
  return (
    <main class="results">
      <header class="heading">
        <h1>
          {run.kind === 'language' ? [<bdi>{run.summary.language}</bdi>, ' → English'] : <bdi>{run.summary.name}</bdi>}
        </h1>
        <span class="muted" title={runFolder}>
          {location}
        </span>
      </header>
      {run.kind === 'language' ? (
        <>
          <Overview summary={run.summary} />
          <WordBrowser summary={run.summary} {...browser} />
        </>
      ) : (
        <>
          <LossOverview summary={run.summary} />
          <ListBrowser summary={run.summary} {...browser} />
        </>
      )}
    </main>
  );
}
