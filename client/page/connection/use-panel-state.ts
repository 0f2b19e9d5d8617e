import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { PanelState, Selection } from '../../../server/src/protocol/panel-messages';
import { keepBookmark, send, watchState } from './connection';

export type Select = (change: Partial<Selection>) => void;

/** What every part of the page that browses a run is given. */
export interface BrowserProps {
  revision: number;
  selection: Selection;
  select: Select;
}

/** The host's state, once it has come. A change of selection shows at once, and the host is told. */
export function usePanelState(): [PanelState | undefined, Select] {
  const [state, setState] = useState<PanelState>();
  useEffect(() => watchState(setState), []);
  useLayoutEffect(() => {
    if (!state) return;
    send({ type: 'select', selection: state.selection });
    keepBookmark(state);
  }, [state]);

  const select: Select = (change) => setState((old) => old && { ...old, selection: { ...old.selection, ...change } });
  return [state, select];
}
