import type { JSX } from 'preact';
import type { RunSummary, WordSet } from '../../../server/src/messages/run';
import { Tabs } from '../browser/tabs';
import type { BrowserProps } from '../host/use-panel-state';
import { Ranking } from './ranking';
import { WordList } from './word-list';

export function WordBrowser({ summary, ...props }: BrowserProps & { summary: RunSummary }): JSX.Element {
  const set = props.selection.set === 'lexicon' && !summary.lexicon ? 'test' : props.selection.set;
  const browser = { ...props, selection: { ...props.selection, set } };
  const { word } = browser.selection;
  const sets = (['lexicon', 'test', 'blind'] as const).filter((id) => summary[id] !== null);
  return (
    <section class="browser" aria-label="Words">
      <Tabs
        label="Word set"
        tabs={sets.map((id) => ({ id, name: names[id], size: summary[id]?.words ?? 0 }))}
        current={set}
        note={set === 'lexicon' ? 'Ranked by the model refitted on the whole dictionary' : 'Held out from training'}
        choose={(set) => props.select({ set, offset: 0, word: null })}
      />
      <div class="panes" role="tabpanel" aria-labelledby={`tab-${set}`}>
        <WordList {...browser} />
        {word === null ? <div class="ranking" /> : <Ranking {...browser} word={word} />}
      </div>
    </section>
  );
}

const names: Record<WordSet, string> = { lexicon: 'Induced lexicon', test: 'Test', blind: 'Blind' };
