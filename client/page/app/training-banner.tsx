import type { JSX } from 'preact';
import { createLatestMessageHook } from '../connection/latest-message';

const useTrainingMessage = createLatestMessageHook('training');

/** Shows the progress of a training that will replace this run. */
export function TrainingBanner(): JSX.Element | null {
  const progress = useTrainingMessage()?.progress;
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
