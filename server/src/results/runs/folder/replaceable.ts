import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describeBrokenLink } from '../../../base/files/broken-link';
import { inUseError } from '../../../base/files/file-errors';
import { isSameFile } from '../../../base/files/file-identity';
import { isInUse } from '../../../base/files/in-use';
import { checkVersion, declaredFormat, type StoredFormat } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import { isLanguageOutput, outputSpellingOf, RUN_FILE } from './run-files';

/** A virus scanner locks a file briefly, so a lock is tried this often before it is reported. */
const LOCK_ATTEMPTS = 10;
const LOCK_RETRY_MILLISECONDS = 200;

/** Throws unless a run can replace the one in `folder`. Without the new run's `names`, those of any run are assumed. */
export async function checkReplaceable(folder: string, format: StoredFormat, names?: string[]): Promise<void> {
  const link = describeBrokenLink(folder);
  if (link !== undefined) throw cannotWriteError(folder, `${link}.`);
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw cannotWriteError(folder, 'this is a file.');
  accessSync(folder, constants.W_OK);
  for (const file of (names ?? []).map((name) => path.join(folder, name))) {
    if (statSync(path.dirname(file), { throwIfNoEntry: false })?.isFile())
      throw cannotWriteError(path.dirname(file), 'this is a file, and a folder of this name is needed.');
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw cannotWriteError(file, 'a folder has the same name.');
  }
  const present = readdirSync(folder);
  for (const name of present) {
    const [file, output] = [path.join(folder, name), outputSpellingOf(name)];
    if (!(names ? names.includes(name) || names.includes(output) : isLanguageOutput(output))) continue;
    if (output !== name && (present.includes(output) || !isSameFile(file, path.join(folder, output)))) continue;
    if (output !== name)
      throw cannotWriteError(file, `this disk ignores case, so ${output} would replace this file. Rename it.`);
    await waitUntilClosed(file);
  }

  const record = path.join(folder, RUN_FILE);
  const earlier = declaredFormat(await readFile(record, 'utf8').catch(() => ''));
  if (earlier === undefined) return;
  if (earlier.format !== `rerank-lab ${format.name}`)
    throw cannotWriteError(folder, `the folder holds another kind of run (${earlier.format}).`);
  if (earlier.version !== undefined) checkVersion(record, format, earlier.version);
}

async function waitUntilClosed(file: string): Promise<void> {
  for (let attempt = 1; isInUse(file); attempt++) {
    if (attempt === LOCK_ATTEMPTS) throw inUseError('write', file);
    await delay(LOCK_RETRY_MILLISECONDS);
  }
}

function cannotWriteError(file: string, cause: string): InputError {
  return InputError.at({ file }, 'cannot-write', `Cannot write the results here: ${cause}`);
}
