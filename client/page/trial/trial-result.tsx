import type { JSX } from 'preact';
import type { Direction } from '../../../server/src/protocol/analysis';
import { verdictOf } from '../../../server/src/protocol/comparison-wording';
import type { FeatureTrial, TrialVerdict } from '../../../server/src/protocol/trial';
import { describeVerdict } from '../../../server/src/protocol/trial-wording';
import { RankCell } from '../compare/changed-words';
import { send } from '../connection/connection';
import { toneOfOutcome } from '../overview/score-table';
import { HistogramPlot } from '../plots/histogram-plot';
import { formatCount, formatSigned } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';
import { WithInterval } from '../widgets/with-interval';
import { ProblemList } from './problem-list';

const tones: Record<TrialVerdict, string> = { helps: 'good', unclear: '', hurts: 'bad', constant: '', leaks: 'bad' };

export function TrialResult({ trial, isOld }: { trial: FeatureTrial; isOld: boolean }): JSX.Element {
  return (
    <>
      <section class="answer" aria-label="Verdict">
        <p aria-live="polite">
          <strong class={tones[trial.verdict]}>{describeVerdict(trial)}</strong>
          {isOld && <span class="age">Old result</span>}
        </p>
      </section>
      <ProblemList list="warnings" problems={trial.warnings} />
      <Figures {...trial} />
      <div class="plots">
        {trial.columns.map(({ name, edges, right, wrong }) => (
          <HistogramPlot
            key={name}
            title={`Values of ${name}`}
            description="The share of the right and of the wrong candidates at each value."
            edges={edges}
            series={[
              { name: 'Right', tone: 'good', shares: right },
              { name: 'Wrong', tone: 'baseline', shares: wrong },
            ]}
          />
        ))}
      </div>
      <div class="plots">
        <Words trial={trial} direction="gained" />
        <Words trial={trial} direction="lost" />
      </div>
    </>
  );
}

function Figures({ gain, alone, run, words, time }: FeatureTrial): JSX.Element {
  const difference = { ...gain, value: gain.mrr };
  const { outcome, text } = verdictOf(difference);
  return (
    <div class="figures">
      <section class="card" aria-label="Gain">
        <h2>Gain in MRR</h2>
        <p title="With its 95% interval">
          <WithInterval estimate={difference} format={(value) => formatSigned(value, 3)} />
        </p>
        <p class={toneOfOutcome[outcome]}>{text}</p>
        <p class="muted">
          From {run.mrr.toFixed(3)}, on {formatCount(words)} test words
        </p>
      </section>
      <section class="card" aria-label="Alone">
        <h2>MRR alone</h2>
        <strong class="amount">{alone.mrr.toFixed(3)}</strong>
        <p class="muted">{alone.chance.toFixed(3)} by chance, among the run's candidates</p>
      </section>
      <p class="muted">
        The feature took {time.seconds.toFixed(2)} s for {formatCount(time.pairs)} pairs, and the whole trial{' '}
        {time.totalSeconds.toFixed(1)} s.
      </p>
    </div>
  );
}

function Words({ trial, direction }: { trial: FeatureTrial; direction: Direction }): JSX.Element {
  const [title, tone] = direction === 'gained' ? ['Words helped', 'good'] : ['Words hurt', 'bad'];
  const [rows, total] = [trial.changedWords[direction], trial[direction]];
  return (
    <section class="card changed" aria-label={title}>
      <h2>
        {title} <span class={tone}>{formatCount(total)}</span>{' '}
        {total > rows.length && <span class="muted">The {rows.length} largest changes</span>}
      </h2>
      {rows.length > 0 && (
        <div class="scroller">
          <table>
            <TableHead columns={['Word, translations', 'Before: rank, best', 'After: rank, best']} />
            <tbody>
              {rows.map(({ word, translations, before, after }) => (
                <tr key={word}>
                  <th scope="row">
                    <button class="link" title="Debug on this word" onClick={() => send({ type: 'debug', word })}>
                      <bdi>{word}</bdi>
                    </button>{' '}
                    <bdi class="muted">{translations.join(', ')}</bdi>
                  </th>
                  <RankCell {...before} />
                  <RankCell {...after} />
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}
