import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TrialHostMessage, TrialPanelState } from '../../../server/src/protocol/trial-panel';
import { listen, send } from '../connection/connection';
import { ProblemList } from './problem-list';
import { TrialResult } from './trial-result';
import { WordValues } from './word-values';
import './trial.css';

export function TrialPage(): JSX.Element | null {
  const [state, setState] = useState<TrialPanelState>();
  useEffect(() => {
    const stop = listen<TrialHostMessage>((message) => message.type === 'trialState' && setState(message.state));
    send({ type: 'ready' });
    return stop;
  }, []);
  if (!state) return null;

  const { trial, isOld, activity, errors, values, output } = state;
  return (
    <main class="results trial">
      <Controls {...state} />
      <Status {...state} />
      <ProblemList list="errors" problems={errors} />
      {output.length > 0 && (
        <details class="notes output" open>
          <summary>Output</summary>
          <pre tabIndex={0} role="log" aria-live="off" aria-label="Output">
            {output.join('\n')}
          </pre>
        </details>
      )}
      {values && <WordValues {...values} />}
      {trial && (
        <div class={isOld ? 'view old' : 'view'} aria-busy={isOld && activity !== undefined}>
          <TrialResult trial={trial} isOld={isOld} />
        </div>
      )}
    </main>
  );
}

function Controls({ feature, hasMembers, run, tryOnSave, trial, isOld }: TrialPanelState): JSX.Element {
  return (
    <header>
      <div class="toolbar">
        <h1>
          <bdi>{feature}</bdi>
        </h1>
        <div class="actions">
          <label>
            <input
              type="checkbox"
              checked={tryOnSave}
              onChange={({ currentTarget }) => send({ type: 'tryOnSave', isOn: currentTarget.checked })}
            />
            Try on save
          </label>
          <button class="secondary" onClick={() => send({ type: 'try' })}>
            Try
          </button>
          <button class="secondary" onClick={() => send({ type: 'debug' })}>
            Debug
          </button>
          <button
            class={trial?.verdict === 'helps' && !isOld ? 'primary' : 'secondary'}
            onClick={() => send({ type: 'addToSpec' })}
          >
            Add to spec
          </button>
        </div>
      </div>
      <p class="muted">
        Run: <bdi>{run}</bdi>
        <button class="link" onClick={() => send({ type: 'changeRun' })}>
          Change run
        </button>
        {hasMembers && (
          <button class="link" onClick={() => send({ type: 'setMembers' })}>
            Set members
          </button>
        )}
      </p>
    </header>
  );
}

function Status({ activity, trial, values, errors }: TrialPanelState): JSX.Element | null {
  if (activity === undefined)
    return trial || values || errors.length > 0 ? null : <p class="muted">Stopped before there was a result.</p>;
  return (
    <section class="training" aria-label="Progress">
      <span role="status">{activity}</span>
      <button class="link share" onClick={() => send({ type: 'cancel' })}>
        Cancel
      </button>
    </section>
  );
}
