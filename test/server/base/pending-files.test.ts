import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../server/src/base/files/write-atomically';
import { PendingFiles } from '../../../server/src/base/files/pending-files';
import { scratchFolder } from '../../support/scratch';

function writeAmongOthers(file: string, text: string) {
  const files = new PendingFiles();
  return files.complete(async () => fs.writeFileSync(files.reserve(file), text));
}

test.each([writeAtomically, writeAmongOthers])('%o removes what a killed writer left, and no more', async (write) => {
  const here = encodeURIComponent(os.hostname());
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const killed = [`.model.partial@${here}@${ended}-0-0`, `.model.partial@${here}@${ended}-0-0.readable`];
  const kept = [`.model.partial@${here}@${process.ppid}-0-0`, `.model.partial@elsewhere@${ended}-0-0`, 'model.1'];
  const folder = scratchFolder(Object.fromEntries([...killed, ...kept].map((name) => [name, ''])));
  await write(path.join(folder, 'model'), 'weights');
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, 'model'].sort());
});
