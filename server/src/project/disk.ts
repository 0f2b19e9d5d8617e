import fs from 'node:fs';
import os from 'node:os';
import type { FileAccess } from '../languages/file-access';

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
};
