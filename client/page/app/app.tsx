import type { JSX } from 'preact';
import { send } from '../connection/connection';
import { usePanelState } from '../connection/use-panel-state';
import { Experiment } from '../experiments/experiment';
import { ListBrowser } from '../reranking/list-browser';
import { LossOverview } from '../reranking/loss-overview';
import { Heading } from '../widgets/heading';
import { LanguageRun } from './language-run';
import { TrainingBanner } from './training-banner';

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
  if (run.kind === 'experiment') return <Experiment result={run.summary} runFolder={runFolder} location={location} />;
  const browser = { revision, selection, select };
  const runLocation = { runFolder, location };
  if (run.kind === 'language') return <LanguageRun summary={run.summary} {...runLocation} {...browser} />;
  return (
    <main class="results">
      <Heading {...runLocation}>
        <bdi>{run.summary.name}</bdi>
      </Heading>
      <TrainingBanner />
      <LossOverview summary={run.summary} />
      <ListBrowser summary={run.summary} {...browser} />
    </main>
  );
}
