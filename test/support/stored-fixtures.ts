import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from './scratch';

/** An output folder as the first release wrote it. Every later release must read it: add to it, and never change it. */
export const version1 = path.resolve(import.meta.dirname, '../fixtures/version-1');

/** A copy that a test may damage. Returns the way to a path in it. */
export function copyOfVersion1() {
  const out = scratchFolder();
  fs.cpSync(version1, out, { recursive: true });
  return (name = '') => path.join(out, name);
}
