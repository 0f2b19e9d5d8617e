import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { PanelState, Selection } from '../../../server/src/protocol/panel-messages';
import { saveBookmark, send, watchState } from './connection';

export type Select = (change: Partial<Selection>) => void;

/** The props of every component that browses a run. */
export interface BrowserProps {
  revision: number;
  selection: Selection;
  select: Select;
}

/**
 * Returns the host's state (undefined until it arrives), and a function that changes the selection. A change is
 * rendered immediately and also sent to the host.
 */
export function usePanelState(): [PanelState | undefined, Select] {
  const [state, setState] = useState<PanelState>();
  useEffect(() => watchState(setState), []);
  useLayoutEffect(() => {
    if (!state) return;
    send({ type: 'select', selection: state.selection });
    saveBookmark(state);
  }, [state]);

  const select: Select = (change) => setState((old) => old && { ...old, selection: { ...old.selection, ...change } });
  return [state, select];
}
