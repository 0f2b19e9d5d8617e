import type { JSX } from 'preact';
import type { WordRanking } from '../../../server/src/protocol/run';
import { formatCount } from '../widgets/numbers';

export function Facts({ ranking }: { ranking: WordRanking }): JSX.Element {
  const { inDictionary, translations, rank, baselineRank, frequency } = ranking;
  const formatRank = (value: number | null): string => (value === null ? 'not found' : formatCount(value));
  const facts = {
    Dictionary: inDictionary && renderWordList(translations),

    'Model rank': inDictionary && formatRank(rank),
    'Baseline rank': baselineRank !== undefined && formatRank(baselineRank),
    Frequency: frequency !== null && formatCount(frequency),
  };
  return (
    <div class="facts">
      {!inDictionary && <p class="muted">Not in your dictionary</p>}
      <dl>
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <div key={name}>
                <dt>{name}</dt> <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}

function renderWordList(words: string[]): JSX.Element {
  return <>{words.map((word, index) => [index > 0 && ', ', <bdi key={word}>{word}</bdi>])}</>;
}
