import type { JSX } from 'preact';
import type { GlossSource, ReviewWord } from '../../../server/src/protocol/review';

/** The sources differ by a sign and a style as well as by colour. */
export const sourceSigns: Record<GlossSource, string> = { dictionary: '', reviewed: ' ✓', suggested: '?' };

/** A word with its gloss under it. */
export function Glossed({ text, word }: { text: string; word: ReviewWord | undefined }): JSX.Element {
  const gloss = word?.gloss;
  return (
    <span class="interlinear">
      <bdi>{text}</bdi>{' '}
      <bdi class={`gloss-from ${gloss?.source ?? ''}`}>
        {gloss?.text}
        <span aria-hidden="true">{gloss ? sourceSigns[gloss.source] : '–'}</span>
        {gloss && <span class="visually-hidden"> ({gloss.source})</span>}
      </bdi>
    </span>
  );
}
