import { open, stat } from 'node:fs/promises';

/** What a file system answers if it cannot flush. Network and FUSE drives do. */
const UNSUPPORTED = ['EINVAL', 'ENOTSUP', 'ENOSYS'];

/** Forces a file's content to the disk. Without this, a power cut after a rename can leave the file empty. */
export async function flushFile(file: string): Promise<void> {
  // A second hard link has no content of its own to flush.
  if ((await stat(file)).nlink > 1) return;
  // Windows flushes only a file that is open for writing.
  await flush(file, process.platform === 'win32' ? 'r+' : 'r').catch((error: NodeJS.ErrnoException) => {
    if (!UNSUPPORTED.includes(error.code ?? '')) throw error;
  });
}

/** Forces the renames in a folder to the disk, where the system can. Windows cannot. */
export async function flushFolder(folder: string): Promise<void> {
  await flush(folder, 'r').catch(() => undefined);
}

async function flush(location: string, flags: string): Promise<void> {
  const handle = await open(location, flags);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
