import { useLayoutEffect } from 'preact/hooks';

/** Handles keys that are pressed without Ctrl, Meta or Alt in an element that matches the selector `within`. */
export function useKeys(within: string, actions: Partial<Record<string, (event: KeyboardEvent) => void>>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = actions[event.key];
      const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.defaultPrevented);
      if (!action || !isPlain || !(event.target instanceof Element && event.target.matches(within))) return;
      event.preventDefault();
      action(event);
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });
}
