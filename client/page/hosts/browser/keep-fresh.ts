const PAUSE = 10_000;

/** Calls `refresh` when the user returns to the page, and periodically while the page is visible. */
export function keepFresh(refresh: () => Promise<void>): void {
  let isBusy = false;
  function refreshIfSeen(): void {
    if (document.hidden || isBusy) return;
    isBusy = true;
    void refresh().finally(() => (isBusy = false));
  }
  setInterval(refreshIfSeen, PAUSE);
  addEventListener('focus', refreshIfSeen);
  document.addEventListener('visibilitychange', refreshIfSeen);
}
