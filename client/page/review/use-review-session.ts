import { useLayoutEffect, useState } from 'preact/hooks';
import { listen } from '../connection/connection';
import { focusList } from '../lists/paged-list';
import { ReviewSession } from './review-session';

/** Creates a session that redraws its component, and that follows changes made outside the page. */
export function useReviewSession(): ReviewSession {
  const [, redraw] = useState({});
  const [session] = useState(() => new ReviewSession(() => redraw({})));
  useLayoutEffect(() => listen(({ type }) => type === 'reviewChanged' && session.refresh()), []);
  useLayoutEffect(() => {
    // Focusing the list while the page is not focused would take the focus from the editor, such as from its palette.
    const onFocus = (): void => void (document.hasFocus() && document.activeElement === document.body && focusList());
    onFocus();
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  }, [session.isLoaded]);
  return session;
}
