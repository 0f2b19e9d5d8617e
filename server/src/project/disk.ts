import fs from 'node:fs';
import os from 'node:os';
import { isGzip } from '../base/files/byte-input';
import { hasCrLineEnds, hasUtf8Mark, utf16Encoding } from '../base/files/text-encoding';
import type { FileAccess } from '../languages/file-access';

/** In bytes. Anything larger is data that was named by mistake. */
const MAX_TEXT_BYTES = 64 << 20;
const HEAD_BYTES = 1 << 16;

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
      if (!stats.isFile() || stats.size > MAX_TEXT_BYTES) return undefined;
      return decodeText(fs.readFileSync(file));
    } catch {
      return undefined;
    }
  },

  traitsOf(file) {
    const head = headOf(file);
    if (isGzip(head)) return ['gzip'];
    if (utf16Encoding(head)) return ['utf-16'];
    return [
      ...(hasUtf8Mark(head) ? ['utf-8-mark' as const] : []),
      ...(hasCrLineEnds(head) ? ['cr-line-ends' as const] : []),
    ];
  },
};

/** Undefined unless the bytes are UTF-8 or UTF-16 text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Recognised by the byte-order mark. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}

/** Empty if the file cannot be read. */
function headOf(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    if (!fs.statSync(file).isFile()) return Buffer.alloc(0);
    descriptor = fs.openSync(file, 'r');
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.subarray(0, fs.readSync(descriptor, head));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
