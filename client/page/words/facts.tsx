import type { JSX } from 'preact';
import type { WordRanking } from '../../../server/src/protocol/run';
import { count } from '../widgets/numbers';

export function Facts({ ranking, accepted }: { ranking: WordRanking; accepted: string[] }): JSX.Element {
  const { inDictionary, translations, rank, baselineRank, frequency } = ranking;
  const rankText = (value: number | null): string => (value === null ? 'not found' : count(value));
  const facts = {
    Dictionary: inDictionary && listOf(translations),
    Accepted: accepted.length > 0 && listOf(accepted),
    'Model rank': inDictionary && rankText(rank),
    'Baseline rank': baselineRank !== undefined && rankText(baselineRank),
    Frequency: frequency !== null && count(frequency),
  };
  return (
    <div class="facts">
      {!inDictionary && accepted.length === 0 && <p class="muted">Not in your dictionary</p>}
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

function listOf(words: string[]): JSX.Element {
  return <>{words.map((word, index) => [index > 0 && ', ', <bdi key={word}>{word}</bdi>])}</>;
}
