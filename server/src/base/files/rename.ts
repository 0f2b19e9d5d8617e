import stubbornFs from 'stubborn-fs';

/** On Windows, a rename fails while a virus scanner or the search indexer has the file open. That is usually brief. */
const retry = { timeout: 2000 };

export const renameWithRetries: (from: string, to: string) => Promise<void> = stubbornFs.retry.rename(retry);
export const renameWithRetriesSync: (from: string, to: string) => void = stubbornFs.retry.renameSync(retry);
