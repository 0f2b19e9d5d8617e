import type { JSX } from 'preact';
import type { WordRow } from '../../../server/src/messages/run';
import type { Select } from '../host/use-panel-state';

interface Props {
  row: WordRow;
  index: number;
  selectedIndex: number;
  select: Select;
}

export function WordOption({ row, index, selectedIndex, select }: Props): JSX.Element {
  const { word, best } = row;
  return (
    <li id={`word-${index}`} role="option" aria-selected={index === selectedIndex} onClick={() => select({ word })}>
      <span class="word" dir="auto" title={word}>
        {word}
      </span>
      <span class="best" dir="auto">
        {best}
      </span>
      <Verdict {...row} />
    </li>
  );
}

function Verdict({ inDictionary, rank }: WordRow): JSX.Element {
  if (!inDictionary) return <Badge tone="new" text="new" meaning="Not in the dictionary" />;
  if (rank === null) return <Badge tone="miss" text="miss" meaning="No candidate is correct" />;
  if (rank === 1) return <Badge tone="hit" text="✓" meaning="The first candidate is correct" />;
  return <Badge tone="rank" text={`#${rank}`} meaning={`The best correct candidate has rank ${rank}`} />;
}

function Badge({ tone, text, meaning }: { tone: string; text: string; meaning: string }): JSX.Element {
  return (
    <span class={`badge ${tone}`} role="img" aria-label={meaning} title={meaning}>
      {text}
    </span>
  );
}
