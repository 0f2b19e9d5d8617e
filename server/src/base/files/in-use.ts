import { closeSync, constants, openSync } from 'node:fs';

/** libuv's flag to share a file with no other program. Node has no name for it. */
export const UV_FS_O_EXLOCK = 0x10000000;

/** Whether another program has locked the file, as Excel does with each file that it shows. Only Windows has such locks. */
export function isInUse(file: string): boolean {
  return isBusy(file, constants.O_RDWR);
}

/** Whether any program has the file open on Windows. Asking locks the file briefly, so ask only to explain a failure. */
export function isOpen(file: string): boolean {
  return isBusy(file, constants.O_RDONLY | UV_FS_O_EXLOCK);
}

function isBusy(file: string, flags: number): boolean {
  if (process.platform !== 'win32') return false;
  try {
    closeSync(openSync(file, flags));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EBUSY';
  }
}
