import type { JSX } from 'preact';

export function Badge({ tone, text, meaning }: { tone: string; text: string; meaning: string }): JSX.Element {
  return (
    <span class={`badge ${tone}`} role="img" aria-label={meaning} title={meaning}>
      {text}
    </span>
  );
}
