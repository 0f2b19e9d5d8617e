import type { JSX } from 'preact';
import type { RunSummary } from '../../../server/src/messages/run';
import type { Selection } from '../../src/results/panel-messages';
import type { Select } from '../host/use-panel-state';
import { Ranking } from './ranking';
import { SetTabs } from './set-tabs';
import { WordList } from './word-list';
import './words.css';

export interface BrowserProps {
  revision: number;
  selection: Selection;
  select: Select;
}

export function WordBrowser({ summary, ...props }: BrowserProps & { summary: RunSummary }): JSX.Element {
  const set = props.selection.set === 'lexicon' && !summary.lexicon ? 'test' : props.selection.set;
  const browser = { ...props, selection: { ...props.selection, set } };
  const { word } = browser.selection;
  return (
    <section class="browser" aria-label="Words">
      <SetTabs summary={summary} current={set} choose={(set) => props.select({ set, offset: 0, word: null })} />
      <div class="panes" role="tabpanel" aria-labelledby={`tab-${set}`}>
        <WordList {...browser} />
        {word === null ? <div class="ranking" /> : <Ranking {...browser} word={word} />}
      </div>
    </section>
  );
}
