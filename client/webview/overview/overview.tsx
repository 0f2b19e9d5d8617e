import type { JSX } from 'preact';
import type { RunSummary } from '../../../server/src/messages/run';
import { FrequencyBins } from './frequency-bins';
import { LexiconCard } from './lexicon-card';
import { SplitCard } from './split-card';
import './overview.css';

export function Overview({ summary }: { summary: RunSummary }): JSX.Element {
  return (
    <>
      <div class="cards">
        {summary.lexicon && <LexiconCard {...summary.lexicon} />}
        <SplitCard name="Test" split={summary.test} />
        <SplitCard name="Blind" split={summary.blind} />
      </div>
      {summary.frequencyBins && <FrequencyBins bins={summary.frequencyBins} />}
    </>
  );
}
