import type { JSX } from 'preact';
import type { WordRow, WordSort } from '../../../server/src/protocol/run';
import { Badge } from '../lists/badge';
import { formatCount, formatProbability, formatScore } from '../widgets/numbers';

interface Props {
  row: WordRow;
  k: number;
  sort: WordSort;
}

export function WordCells({ row, k, sort }: Props): JSX.Element {
  return (
    <>
      <span class="word" dir="auto" title={row.word}>
        {row.word}
      </span>
      <span class="best" dir="auto" title={row.best ?? undefined}>
        {row.best}
      </span>
      <span class="sorted-by">{formatSortValue(row, sort)}</span>
      <Verdict row={row} k={k} />
    </>
  );
}

/** Returns the value that the list is sorted by, unless the row already shows it. */
function formatSortValue(row: WordRow, sort: WordSort): string | undefined {
  const { frequency, confidence, probability, baselineRank } = row;
  if (sort === 'frequency' && frequency !== null) return formatCount(frequency);
  if (sort === 'confidence' && probability !== undefined) return formatProbability(probability);
  if (sort === 'confidence' && confidence !== null) return formatScore(confidence);
  if (sort === 'gain' && baselineRank !== undefined) return `${baselineRank === null ? 'miss' : `#${baselineRank}`} →`;
  return undefined;
}

function Verdict({ row: { inDictionary, rank }, k }: Pick<Props, 'row' | 'k'>): JSX.Element {
  if (!inDictionary) return <Badge tone="new" text="new" meaning="Not in the dictionary" />;
  if (rank === null) return <Badge tone="miss" text="miss" meaning="Wrong: no candidate is correct" />;
  if (rank === 1) return <Badge tone="hit" text="✓" meaning="Right: the first candidate is correct" />;
  const meaning = `${rank <= k ? 'Right' : 'Wrong'}: the best correct candidate has rank ${rank}`;
  return <Badge tone={rank <= k ? 'right' : 'miss'} text={`#${rank}`} meaning={meaning} />;
}
