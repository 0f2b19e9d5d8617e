import type { JSX } from 'preact';

export function RunBar(): JSX.Element {
  return (
    <nav class="run-bar" aria-label="Runs">
      <a href="/">← All runs</a>
      <span class="muted">Read-only</span>
    </nav>
  );
}
