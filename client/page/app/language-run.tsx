import type { JSX } from 'preact';
import { explainNoAccuracy } from '../../../server/src/protocol/no-accuracy';
import type { RunSummary } from '../../../server/src/protocol/run';
import { Compare } from '../compare/compare';
import type { BrowserProps } from '../connection/use-panel-state';
import { Overview, OverviewWithoutAccuracy } from '../overview/overview';
import { Warnings } from '../overview/warnings';
import { Choices } from '../widgets/choices';
import { Heading, type RunLocation } from '../widgets/heading';
import { WordBrowser } from '../words/word-browser';
import { Headline } from './headline';
import { TrainingBanner } from './training-banner';
import './frame.css';

const views = { words: 'Words', overview: 'Overview', compare: 'Compare' };

export function LanguageRun(props: BrowserProps & RunLocation & { summary: RunSummary }): JSX.Element {
  const { summary, runFolder, location, ...browser } = props;
  const { view } = browser.selection;
  const hasAccuracy = explainNoAccuracy(summary) === undefined;
  return (
    <main class="results">
      <header class="masthead">
        <Heading runFolder={runFolder} location={location}>
          <bdi>{summary.language}</bdi>
        </Heading>
        <div class="headlines">
          {summary.test.baseline && <p class="muted">Model vs baseline</p>}
          {hasAccuracy && <Headline name="Test" split={summary.test} />}
          {hasAccuracy && <Headline name="Blind" split={summary.blind} />}
        </div>
        <Choices label="View" role="tab" names={views} current={view} choose={(view) => browser.select({ view })} />
      </header>
      <TrainingBanner />
      {summary.warnings.length > 0 && <Warnings warnings={summary.warnings} />}
      <div class="view" role="tabpanel" aria-label={views[view]}>
        {view === 'words' && <WordBrowser summary={summary} {...browser} />}
        {view === 'overview' && hasAccuracy && <Overview summary={summary} revision={browser.revision} />}
        {view === 'overview' && !hasAccuracy && <OverviewWithoutAccuracy summary={summary} />}
        {view === 'compare' && <Compare {...browser} />}
      </div>
    </main>
  );
}
