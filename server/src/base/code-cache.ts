import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const CHECKSUM_BYTES = 4;

type ModuleFunction = (module: object, exports: object, require: NodeJS.Require, file: string, folder: string) => void;

/**
 * Runs a CommonJS file that has no `import()`. After a successful run, stores V8's bytecode beside it, so that later runs
 * need not compile it. Node has this built in only from version 22.
 */
export function runWithCodeCache(file: string): void {
  const cacheFile = `${file}.cache`;
  const source = readFileSync(file);
  // V8 checks only its own version and the source's length, and may crash on other bytecode.
  const key = crc32(source, crc32(`${process.execPath} ${process.version} ${process.arch}`));
  const cachedData = readCache(cacheFile, key);
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // By then, the bytecode includes the functions that were compiled on first use.
    process.once('exit', (status) => status === 0 && writeCache(cacheFile, key, script.createCachedData()));
  }
  const module = { exports: {} };
  (script.runInThisContext() as ModuleFunction)(module, module.exports, createRequire(file), file, path.dirname(file));
}

/** The checksum also rejects a file that is half written, so writers need no lock. */
function readCache(file: string, key: number): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const bytecode = stored.subarray(CHECKSUM_BYTES);
    return stored.readUInt32LE() === crc32(bytecode, key) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, key: number, bytecode: Buffer): void {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(bytecode, key));
  try {
    writeFileSync(file, Buffer.concat([checksum, bytecode]));
  } catch {
    // An installation may be read-only. The program then compiles on each run.
  }
}
