import type { JSX } from 'preact';
import type { Analysis, FrequencyBand } from '../../../server/src/protocol/analysis';
import type { Scores, SplitResult } from '../../../server/src/protocol/run';
import { usePersistedState } from '../connection/use-persisted-state';
import { BarPlot } from '../plots/bar-plot';
import { LinePlot } from '../plots/line-plot';
import { formatCount, formatPercent } from '../widgets/numbers';
import { metrics } from './metrics';

export function TopKPlot({ analysis }: { analysis: Analysis }): JSX.Element {
  return (
    <LinePlot
      title="Top-k accuracy"
      description={`The share of ${analysis.third} words with a correct translation among their k best candidates. Bands are 95% Wilson intervals.`}
      series={rankersOf(analysis).map((ranker) => ({
        ...ranker,
        points: (analysis.topK[ranker.tone] ?? []).map(({ k, value, low, high }) => ({ x: k, y: value, low, high })),
      }))}
      x={{ title: 'k', scale: 'log', describe: (k) => `Top-${k}` }}
      y={{ title: 'Accuracy', format: formatPercent, include: [0] }}
    />
  );
}

export function CoveragePlot({ analysis, split }: { analysis: Analysis; split: SplitResult }): JSX.Element {
  const [{ name, tone }] = rankersOf(analysis);
  const { words, reachable } = split;
  const within = (metric: keyof Scores): number => Math.round((split[tone]?.[metric] ?? 0) * words);
  const stages = {
    'Held out': words,
    Reachable: reachable,
    'Among the candidates': analysis.found[tone] ?? 0,
    'In the top 100': within('top100'),
    'In the top 10': within('top10'),
    'Ranked first': within('top1'),
  };
  return (
    <BarPlot
      title="Coverage"
      description={`Where the ${name.toLowerCase()} loses the correct translation. ${formatPercent(reachable / words)} of the ${analysis.third} words are reachable: they have a correct translation among the words that could be candidates.`}
      series={[{ name, tone }]}
      rows={Object.entries(stages).map(([label, value]) => ({ label, values: [{ value }] }))}
      axis={{ title: 'Words' }}
    />
  );
}

export function FrequencyPlot({ analysis }: { analysis: Analysis }): JSX.Element {
  const [chosen, choose] = usePersistedState('frequency metric', 'top10');
  const { key, name, format } = metrics.find(({ key }) => key === chosen) ?? metrics[0];
  const rankers = rankersOf(analysis);
  return (
    <BarPlot
      title="Accuracy by word frequency"
      description={`The ${analysis.third} words by how often they occur in the text. Whiskers are 95% bootstrap intervals.`}
      series={rankers}
      rows={analysis.byFrequency.map((band) => ({
        label: describeBand(band),
        values: rankers.map(({ tone }) => band.scores[tone]?.[key] ?? null),
      }))}
      axis={{ title: name, format }}
    >
      <select aria-label="Metric" value={key} onChange={({ currentTarget }) => choose(currentTarget.value)}>
        {metrics.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </BarPlot>
  );
}

const rankers = [
  { name: 'Model', tone: 'model' },
  { name: 'Baseline', tone: 'baseline' },
] as const;

function rankersOf({ scores }: Analysis): (typeof rankers)[number][] {
  return rankers.filter(({ tone }) => scores[tone] !== null);
}

function describeBand({ least, most, words }: FrequencyBand): string {
  return `${least === most ? formatCount(least) : `${formatCount(least)}–${formatCount(most)}`} times (n = ${formatCount(words)})`;
}
