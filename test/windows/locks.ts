import fs from 'node:fs';
import { onTestFinished } from 'vitest';
import { UV_FS_O_EXLOCK } from '../../server/src/base/files/in-use';

export const CLOSE_IT = 'another program, such as Excel, has it open. Close it';

/** Opens the file, and lets no other program read, write or rename it. Returns a function that closes it. */
export const lock = (file: string) => hold(file, fs.constants.O_RDWR | UV_FS_O_EXLOCK);

/** Opens the file so that others can read it, but cannot rename another file over it. */
export const keepOpen = (file: string) => hold(file, fs.constants.O_RDONLY);

function hold(file: string, flags: number): () => void {
  const open = [fs.openSync(file, flags)];
  const close = () => open.splice(0).forEach((descriptor) => fs.closeSync(descriptor));
  onTestFinished(close);
  return close;
}
