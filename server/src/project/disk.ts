import fs from 'node:fs';
import os from 'node:os';
import type { FileAccess } from '../languages/file-access';

/** In bytes. Anything larger is data that was named by mistake. */
const largestText = 64 << 20;

export const disk: FileAccess = {
  homeFolder: os.homedir(),

  kindOf(path) {
    try {
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (stats === undefined) return undefined;
      return stats.isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  },

  namesIn(folder) {
    try {
      return fs.readdirSync(folder);
    } catch {
      return [];
    }
  },

  textOf(file) {
    try {
      // A device or a pipe might never end.
      const stats = fs.statSync(file);
      if (!stats.isFile() || stats.size > largestText) return undefined;
      const bytes = fs.readFileSync(file);
      const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
      return text.includes('\0') ? undefined : text;
    } catch {
      return undefined;
    }
  },
};

/** Known by the byte-order mark. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}
