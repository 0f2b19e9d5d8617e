import type { JSX } from 'preact';
import type { Analysis, HeldOutSplit } from '../../../server/src/protocol/analysis';
import { describeCalibration } from '../../../server/src/protocol/calibration';
import type { RunSummary, SplitResult } from '../../../server/src/protocol/run';
import { send } from '../connection/connection';
import { useQuery } from '../connection/use-query';
import { usePersistedState } from '../connection/use-persisted-state';
import { isReadOnly } from '../lists/read-only';
import { Choices } from '../widgets/choices';
import { formatCount } from '../widgets/numbers';
import { CoveragePlot, FrequencyPlot, TopKPlot } from './accuracy-plots';
import { FrequencyBins } from './frequency-bins';
import { ImportancePlot, TrainingPlots } from './model-plots';
import { ScoreTable } from './score-table';
import './overview.css';

const thirdNames: Record<HeldOutSplit, string> = { test: 'Test words', blind: 'Blind words' };

/** The choice between the test words and the blind words. All views share one saved value. */
export function useThird(): [HeldOutSplit, (third: HeldOutSplit) => void] {
  return usePersistedState<HeldOutSplit>('third', 'test');
}

export function ThirdPicker(props: { current: HeldOutSplit; choose: (third: HeldOutSplit) => void }): JSX.Element {
  return <Choices label="Held-out words" role="radio" names={thirdNames} {...props} />;
}

export function Overview({ summary, revision }: { summary: RunSummary; revision: number }): JSX.Element {
  const [third, chooseThird] = useThird();
  const { result: analysis, error, stale } = useQuery('rerank/analysis', { third }, revision);
  const { lexicon, calibration, frequencyBins, featureImportance = [], trainingCurves = [] } = summary;
  // While the newly chosen third loads, label the old results with the third that they belong to.
  const shown = analysis?.third ?? third;
  const isRanked = analysis !== undefined && (analysis.scores.model ?? analysis.scores.baseline) !== null;
  return (
    <div class="view" aria-busy={stale}>
      <div class="toolbar">
        <ThirdPicker current={third} choose={chooseThird} />
        {lexicon && <LexiconSize {...lexicon} />}
      </div>
      {error !== undefined && <p role="alert">{error}</p>}
      {!analysis && error === undefined && <p class="muted">Computing the intervals…</p>}
      {analysis && !isRanked && <p class="muted">This run has ranked no {shown} words.</p>}
      {isRanked && <Accuracy analysis={analysis} split={summary[shown]} />}
      {calibration && <p class="muted">{describeCalibration(calibration)}</p>}
      {frequencyBins && shown === 'test' && <FrequencyBins bins={frequencyBins} />}
      {(analysis ?? error) !== undefined && (
        <div class="plots">
          {isRanked && <TopKPlot analysis={analysis} />}
          {isRanked && <CoveragePlot analysis={analysis} split={summary[shown]} />}
          {isRanked && analysis.byFrequency.length > 1 && <FrequencyPlot analysis={analysis} />}
          {featureImportance.length > 0 && <ImportancePlot features={featureImportance} />}
          <TrainingPlots curves={trainingCurves} />
        </div>
      )}
    </div>
  );
}

/** The overview of a run that could hold out no words. */
export function OverviewWithoutAccuracy({ summary }: { summary: RunSummary }): JSX.Element {
  const { lexicon, calibration } = summary;
  return (
    <div class="view">
      <div class="toolbar">{lexicon && <LexiconSize {...lexicon} />}</div>
      <section class="card no-accuracy" aria-label="Accuracy">
        <h2>Accuracy was not measured</h2>
        <p>
          To measure it, set <code>dictfile</code> to a dictionary that has enough of the text's words, and train again.
        </p>
        {calibration && <p class="muted">{describeCalibration(calibration)}</p>}
      </section>
    </div>
  );
}

function Accuracy({ analysis, split }: { analysis: Analysis; split: SplitResult }): JSX.Element {
  const { third, scores, gain } = analysis;
  const notes = [
    `Over all ${formatCount(split.words)} ${third} words, each figure with its 95% bootstrap interval.`,
    !scores.model && 'No model has ranked these words.',
    !scores.baseline && "The baseline's ranks are not known for this run.",
    analysis.byFrequency.length === 0 && 'The run has no word counts, and so no accuracy by frequency.',
  ];
  return (
    <ScoreTable
      title={`Results on the ${third} words`}
      columns={{ Model: scores.model, Baseline: scores.baseline }}
      changeName="Gain"
      change={gain}
      note={notes.filter(Boolean).join(' ')}
    />
  );
}

function LexiconSize({ words, notInDictionary }: NonNullable<RunSummary['lexicon']>): JSX.Element {
  return (
    <p class="lexicon-size">
      <strong>
        {formatCount(notInDictionary)} new {notInDictionary === 1 ? 'word' : 'words'}
      </strong>{' '}
      <span class="muted">of {formatCount(words)} ranked.</span>{' '}
      <button class="link" onClick={() => send({ type: 'openLexicon' })}>
        {isReadOnly() ? 'Download' : 'Open'} lexicon.tsv
      </button>
    </p>
  );
}
