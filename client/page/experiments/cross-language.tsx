import type { JSX } from 'preact';
import type { CrossLanguage } from '../../../server/src/protocol/experiments';
import type { Estimate } from '../../../server/src/protocol/statistics';
import type { Metric } from '../overview/metrics';
import { ThirdPicker, useThird } from '../overview/overview';
import { BarPlot } from '../plots/bar-plot';
import { HeatCell } from './heat-cell';
import { TableCard } from './table-card';

/** The number of colours in a plot's palette. */
const MAX_PLOTTED_MODELS = 6;

export function CrossLanguageView({
  models,
  languages,
  cells,
  metric,
}: CrossLanguage & { metric: Metric }): JSX.Element {
  const [third, chooseThird] = useThird();
  const { key, name, format } = metric;
  const at = (model: number, language: number): Estimate => cells[model * languages.length + language][third][key];
  return (
    <>
      <TableCard
        title="Each model on each language"
        note={`${name}. Shading compares the models within each column, because languages differ in difficulty.`}
        columns={['Model of', ...languages.map((language) => `on ${language}`)]}
        rows={models.map((model, row) => ({
          name: model,
          cells: languages.map((language, column) => (
            <HeatCell
              estimate={at(row, column)}
              format={format}
              peers={models.map((_, each) => at(each, column).value)}
              mark={model === language ? 'own' : undefined}
            />
          )),
        }))}
      >
        <ThirdPicker current={third} choose={chooseThird} />
      </TableCard>
      {models.length <= MAX_PLOTTED_MODELS && (
        <BarPlot
          title="Models across languages"
          description={`${name} on each language's ${third} words, with 95% intervals.`}
          series={models.map((model) => ({ name: `Model of ${model}` }))}
          rows={languages.map((label, column) => ({ label, values: models.map((_, row) => at(row, column)) }))}
          axis={{ title: name, format, include: [0] }}
        />
      )}
    </>
  );
}
