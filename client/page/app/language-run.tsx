import type { JSX } from 'preact';
import { explainNoAccuracy } from '../../../server/src/protocol/no-accuracy';
import type { RunSummary } from '../../../server/src/protocol/run';
import { Compare } from '../compare/compare';
import type { BrowserProps } from '../connection/use-panel-state';
import { isReadOnly } from '../lists/read-only';
import { Overview, OverviewWithoutAccuracy } from '../overview/overview';
import { Warnings } from '../overview/warnings';
import { ReviewView } from '../review/review-view';
import { TextView } from '../review/text-view';
import { Choices } from '../widgets/choices';
import { Heading, type RunLocation } from '../widgets/heading';
import { WordBrowser } from '../words/word-browser';
import { Headline } from './headline';
import { TrainingBanner } from './training-banner';
import './frame.css';

const resultViews = { words: 'Words', overview: 'Overview', compare: 'Compare' };
const allViews = { review: 'Review', text: 'Text', ...resultViews };

export function LanguageRun(props: BrowserProps & RunLocation & { summary: RunSummary }): JSX.Element {
  const { summary, runFolder, location, ...browser } = props;
  const canReview = summary.lexicon !== null && !isReadOnly();
  const views: Record<string, string> = canReview ? allViews : resultViews;
  // A run from text has probabilities and examples, which is what a review needs.
  const wanted = browser.selection.view ?? (summary.coverage ? 'review' : 'words');
  const view = wanted in views ? wanted : 'words';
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
      {summary.warnings.length > 0 && (
        <div class="problems">
          <Warnings warnings={summary.warnings} />
        </div>
      )}
      <div class="view" role="tabpanel" aria-label={views[view]}>
        {view === 'review' && <ReviewView summary={summary} {...browser} />}
        {view === 'text' && <TextView summary={summary} {...browser} />}
        {view === 'words' && <WordBrowser summary={summary} {...browser} />}
        {view === 'overview' && hasAccuracy && <Overview summary={summary} revision={browser.revision} />}
        {view === 'overview' && !hasAccuracy && <OverviewWithoutAccuracy summary={summary} />}
        {view === 'compare' && <Compare {...browser} />}
      </div>
    </main>
  );
}
