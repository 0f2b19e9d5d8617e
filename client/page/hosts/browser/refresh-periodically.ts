const INTERVAL_MS = 10_000;

/** Calls `refresh` when the user returns to the page, and periodically while the page is visible. */
export function refreshPeriodically(refresh: () => Promise<void>): void {
  let isBusy = false;
  function refreshIfVisible(): void {
    if (document.hidden || isBusy) return;
    isBusy = true;
    void refresh().finally(() => (isBusy = false));
  }
  setInterval(refreshIfVisible, INTERVAL_MS);
  addEventListener('focus', refreshIfVisible);
  document.addEventListener('visibilitychange', refreshIfVisible);
}
