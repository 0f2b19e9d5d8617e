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
    if (session.isLoaded && document.activeElement === document.body) focusList();
  }, [session.isLoaded]);
  return session;
}
