import type { JSX } from 'preact';
import type { Sweep } from '../../../server/src/protocol/experiments';
import { describeSetting } from '../../../server/src/protocol/sweep-setting';
import { metrics, type Metric } from '../overview/metrics';
import { WithInterval } from '../widgets/with-interval';
import { HeatCell } from './heat-cell';
import { TableCard } from './table-card';

export function SweepView({ sweep, metric: { key, name, format } }: { sweep: Sweep; metric: Metric }): JSX.Element {
  const { settings, languages, overall } = sweep;
  const selectionMetric = metrics.find((metric) => metric.key === sweep.metric)?.name;
  const hasSeveralLanguages = languages.length > 1;
  const overallNote = hasSeveralLanguages ? ` The best over all languages: ${describeSetting(settings[overall])}.` : '';
  return (
    <>
      <TableCard
        title="Chosen settings, on the blind words"
        note={`${name} with its 95% interval. The blind words had no part in the choice, so these are the figures to report.${overallNote}`}
        columns={['Language', 'Chosen setting', 'With it', ...(hasSeveralLanguages ? ['With the best overall'] : [])]}
        rows={languages.map(({ language, chosen, blind }) => ({
          name: language,
          cells: [
            <bdi>{describeSetting(settings[chosen])}</bdi>,
            ...[blind.chosen, ...(hasSeveralLanguages ? [blind.overall] : [])].map((scores) => (
              <WithInterval estimate={scores[key]} format={format} />
            )),
          ],
        }))}
      />
      <TableCard
        title="All settings, on the test words"
        note={`${name}, shaded within each language. The best ${selectionMetric} was chosen. “Own model” is the model that the spec or the config defines.`}
        columns={['Setting', ...languages.map(({ language }) => language)]}
        rows={settings.map((setting, index) => ({
          name: describeSetting(setting),
          hint: setting.spec ?? undefined,
          cells: languages.map(({ test, chosen }) => (
            <HeatCell
              estimate={test[index][key]}
              format={format}
              peers={test.map((scores) => scores[key].value)}
              mark={index === chosen ? 'chosen' : undefined}
            />
          )),
        }))}
      />
    </>
  );
}
