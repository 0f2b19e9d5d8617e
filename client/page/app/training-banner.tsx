import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Progress } from '../../../server/src/protocol/run';
import { listen } from '../connection/connection';

/** Shows the progress of a training that will replace this run. */
export function TrainingBanner(): JSX.Element | null {
  const progress = useTraining();
  if (!progress) return null;
  return (
    <section class="training" aria-label="Training">
      <strong>Training again</strong>
      <span aria-live="polite">{progress.stage}</span>
      <span class="muted">These are still the last run's results.</span>
      <span class="share">{Math.floor(progress.fraction * 100)}%</span>
      <progress aria-label="Progress of the training" value={progress.fraction} />
    </section>
  );
}

// The host may tell of a training before the page has a run, and so a banner, to show.
let latest: Progress | null = null;
listen((message) => {
  if (message.type === 'training') latest = message.progress;
});

function useTraining(): Progress | null {
  const [progress, setProgress] = useState(latest);
  useLayoutEffect(() => listen(() => setProgress(latest)), []);
  return progress;
}
