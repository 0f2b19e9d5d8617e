import type { ComponentChildren, JSX } from 'preact';
import type { ChangedWord, Comparison, PairedResult, Scope } from '../../../server/src/protocol/analysis';
import { describeObstacle, describeScope, verdictOf } from '../../../server/src/protocol/comparison-wording';
import { DEFAULT_SELECTION } from '../../../server/src/protocol/panel-messages';
import type { BrowserProps } from '../connection/use-panel-state';
import { useQuery } from '../connection/use-query';
import { ThirdPicker, useThird } from '../overview/overview';
import { ScoreTable, toneOfOutcome } from '../overview/score-table';
import { formatCount, formatSigned } from '../widgets/numbers';
import { ChangedWords } from './changed-words';
import { SetupCard } from './setup-card';

interface Props extends BrowserProps {
  /** The other run's folder. */
  before: string;
  /** The control for choosing the other run. */
  children: ComponentChildren;
}

export function ComparedRuns({ before, revision, selection, select, children }: Props): JSX.Element {
  const [third, chooseThird] = useThird();
  const { result: comparison, error, stale } = useQuery('rerank/comparison', { before }, revision);
  const results = comparison?.results ?? [];
  const result = results.find(({ scope }) => scope === third) ?? results.at(0);

  function open({ word, third: set }: ChangedWord): void {
    // Reset the filters, which could hide the word.
    const { compareWith, k } = selection;
    select({ ...DEFAULT_SELECTION, view: 'words', compareWith, k, set, word, search: word });
  }

  return (
    <div class="view" aria-busy={stale}>
      <div class="toolbar">
        {comparison?.runs.after.label !== undefined && (
          <strong dir="auto" title="The name of this run">
            {comparison.runs.after.label}
          </strong>
        )}
        {children}
        {results.length > 1 && <ThirdPicker current={third} choose={chooseThird} />}
      </div>
      {error !== undefined && <p role="alert">{error}</p>}
      {comparison && (
        <>
          {result ? <Outcome comparison={comparison} result={result} /> : <Unpaired comparison={comparison} />}
          <SetupCard setup={comparison.setup} />
        </>
      )}
      {result && (
        <div class="plots">
          {(['gained', 'lost'] as const).map((direction) => (
            <ChangedWords
              key={direction}
              list={{ before, scope: result.scope, direction }}
              revision={revision}
              open={open}
            />
          ))}
        </div>
      )}
    </div>
  );
}

const titles: Record<Scope, string> = {
  test: 'Change on the test words',
  blind: 'Change on the blind words',
  shared: 'Change on the words held out in both runs',
};

const answers = {
  better: 'This run is better',
  worse: 'This run is worse',
  unclear: 'No clear difference',
  same: 'No difference',
};

function Outcome({ comparison, result }: { comparison: Comparison; result: PairedResult }): JSX.Element {
  const { scope, change, gained, lost, words } = result;
  const { outcome } = verdictOf(change.mrr);
  const movement = change.mrr.value === 0 ? 'is unchanged' : `changed by ${formatSigned(change.mrr.value, 3)}`;
  return (
    <>
      <section class="answer" aria-label="Verdict">
        <p aria-live="polite">
          <strong class={toneOfOutcome[outcome]}>{answers[outcome]}</strong> MRR {movement}. Words:{' '}
          {formatCount(gained)} gained, {formatCount(lost)} lost, {formatCount(words - gained - lost)} unchanged.
        </p>
        <p class="muted">{describeScope(result, comparison)}</p>
      </section>
      <ScoreTable
        title={titles[scope]}
        columns={{ Before: result.before, After: result.after }}
        changeName="Change"
        change={change}
        note="Before is the run chosen above, and after is this one. Each change has its 95% bootstrap interval. p is how often chance alone would give a change as large."
      />
    </>
  );
}

function Unpaired({ comparison }: { comparison: Comparison }): JSX.Element {
  const { before, after } = comparison.runs;
  const hasHeldOutWords = before.heldOut > 0 && after.heldOut > 0;
  return (
    <>
      <section class="answer" aria-label="Verdict">
        <p>
          <strong>No paired comparison</strong> {describeObstacle(comparison)}
        </p>
      </section>
      {hasHeldOutWords && (before.test ?? after.test) && (
        <ScoreTable
          title="Each run on its own test words"
          columns={{ Before: before.test, After: after.test }}
          changeName="Change"
          change={null}
          note="A difference here may come from the words rather than from the runs."
        />
      )}
    </>
  );
}
