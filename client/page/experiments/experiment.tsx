import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExperimentResult } from '../../../server/src/protocol/experiments';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { Metric as MetricKey } from '../../../server/src/protocol/statistics';
import { sendQuery, send } from '../connection/connection';
import { usePersistedState } from '../connection/use-persisted-state';
import { metrics, type Metric } from '../overview/metrics';
import { Warnings } from '../overview/warnings';
import { Choices } from '../widgets/choices';
import { Heading, type RunLocation } from '../widgets/heading';
import { CrossLanguageView } from './cross-language';
import { FeatureEvaluationView } from './feature-evaluation';
import { LearningCurveView } from './learning-curve';
import { SweepView } from './sweep';
import { TranslationView } from './translation';
import './experiments.css';

const metricNames = Object.fromEntries(metrics.map(({ key, name }) => [key, name])) as Record<MetricKey, string>;

export function Experiment({ result, ...runLocation }: RunLocation & { result: ExperimentResult }): JSX.Element {
  const [key, chooseMetric] = usePersistedState<MetricKey>(
    'metric',
    result.experiment === 'sweep' ? result.metric : 'mrr',
  );
  const [error, setError] = useState<string>();
  const exportAs = (format: 'csv' | 'tsv'): void =>
    void sendQuery('rerank/experimentTable', { format }).then(
      (content) => send({ type: 'save', fileName: `${result.experiment}.${format}`, content }),
      (reason: unknown) => setError(messageOf(reason)),
    );
  return (
    <main class="results experiment">
      <Heading {...runLocation}>{result.title}</Heading>
      <div class="toolbar">
        {result.experiment !== 'translate' && (
          <Choices label="Metric" role="radio" names={metricNames} current={key} choose={chooseMetric} />
        )}
        <span class="table-exports">
          {(['csv', 'tsv'] as const).map((format) => (
            <button key={format} class="link" onClick={() => exportAs(format)}>
              Export {format.toUpperCase()}
            </button>
          ))}
        </span>
      </div>
      {error !== undefined && <p role="alert">{error}</p>}
      {renderView(result, metrics.find((metric) => metric.key === key) ?? metrics[0])}
      {result.warnings.length > 0 && <Warnings warnings={result.warnings} />}
    </main>
  );
}

function renderView(result: ExperimentResult, metric: Metric): JSX.Element {
  switch (result.experiment) {
    case 'features':
      return <FeatureEvaluationView {...result} metric={metric} />;
    case 'curve':
      return <LearningCurveView {...result} metric={metric} />;
    case 'cross':
      return <CrossLanguageView {...result} metric={metric} />;
    case 'sweep':
      return <SweepView sweep={result} metric={metric} />;
    case 'translate':
      return <TranslationView {...result} />;
  }
}
