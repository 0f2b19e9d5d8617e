import type { JSX } from 'preact';
import type { Sweep } from '../../../server/src/protocol/experiments';
import { describeSetting } from '../../../server/src/protocol/sweep-setting';
import { metrics, type Metric } from '../overview/metrics';
import { Heat, WithInterval } from './figures';
import { TableCard } from './table-card';

export function SweepView({ sweep, metric: { key, name, show } }: { sweep: Sweep; metric: Metric }): JSX.Element {
  const { settings, languages, overall } = sweep;
  const chooser = metrics.find((metric) => metric.key === sweep.metric)?.name;
  const isSeveral = languages.length > 1;
  const overallNote = isSeveral ? ` The best over all languages: ${describeSetting(settings[overall])}.` : '';
  return (
    <>
      <TableCard
        title="Chosen settings, on the blind words"
        note={`${name} with its 95% interval. The blind words had no part in the choice, so these are the figures to report.${overallNote}`}
        columns={['Language', 'Chosen setting', 'With it', ...(isSeveral ? ['With the best overall'] : [])]}
        rows={languages.map(({ language, chosen, blind }) => ({
          name: language,
          cells: [
            <bdi>{describeSetting(settings[chosen])}</bdi>,
            ...[blind.chosen, ...(isSeveral ? [blind.overall] : [])].map((scores) => (
              <WithInterval estimate={scores[key]} show={show} />
            )),
          ],
        }))}
      />
      <TableCard
        title="All settings, on the test words"
        note={`${name}, shaded within each language. The best ${chooser} was chosen. “Own model” is the model that the spec or the config defines.`}
        columns={['Setting', ...languages.map(({ language }) => language)]}
        rows={settings.map((setting, index) => ({
          name: describeSetting(setting),
          hint: setting.spec ?? undefined,
          cells: languages.map(({ test, chosen }) => (
            <Heat
              estimate={test[index][key]}
              show={show}
              among={test.map((scores) => scores[key].value)}
              mark={index === chosen ? 'chosen' : undefined}
            />
          )),
        }))}
      />
    </>
  );
}
