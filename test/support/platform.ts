import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const isWindows = process.platform === 'win32';

/** Windows lets few users make symbolic links, and Wine reports success without making one. */
export const canLink = !isWindows || makesLinks();

function makesLinks(): boolean {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  try {
    fs.symlinkSync(folder, path.join(folder, 'link'));
    return fs.existsSync(path.join(folder, 'link'));
  } catch {
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
