import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../input-error';
import { checkGrowth, compressionOfFile, readBytes } from './byte-input';
import { explainFileError } from './file-errors';
import type { InputFile } from './input-file';
import { limits } from './limits';

export function isZip(head: Buffer): boolean {
  return /^PK(\cC\cD|\cE\cF)/.test(head.toString('latin1', 0, 4));
}

/** The files in a zip archive, by their paths in it. Each is decompressed as it is read, and nothing is left open. */
export async function readZip(file: InputFile): Promise<Map<string, InputFile>> {
  const members = new Map<string, InputFile>();
  let unpackedBytes = 0;
  try {
    const zip = await openZip(file);
    for await (const entry of zip.eachEntry()) {
      // macOS writes names in UTF-8 without saying so.
      const name = isUtf8(entry.fileNameRaw) ? entry.fileNameRaw.toString().replaceAll('\\', '/') : entry.fileName;
      if (name.endsWith('/')) continue;
      // yauzl fails if a member is larger than it declares, so the declared sizes can be trusted.
      checkGrowth(file.path, await file.size(), (unpackedBytes += entry.uncompressedSize));
      members.set(name, memberOf(zip, entry, path.join(file.path, name)));
    }
  } catch (error) {
    throw explainZipError(error, file.path);
  }
  return members;
}

async function openZip(file: InputFile): Promise<ZipFile> {
  const yauzl = (await import('yauzl')).default;
  // A zip is read from its end, so one that is inside another archive must be loaded whole.
  if (!file.isOnDisk || (await compressionOfFile(file)))
    return yauzl.fromBufferPromise(await readBytes(file, limits.wholeText));
  // This opens the file for each read, so that the archive never needs to be closed.
  class Reader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return createReadStream(file.path, { start, end: end - 1 });
    }
  }
  return yauzl.fromRandomAccessReaderPromise(new Reader(), await file.size(), { autoClose: false });
}

function memberOf(zip: ZipFile, entry: Entry, memberPath: string): InputFile {
  async function* chunks(): AsyncGenerator<Buffer> {
    if (!entry.canDecodeFileData()) {
      const cause = entry.isEncrypted() ? 'has a password' : 'uses an unusual compression method';
      throw InputError.at({ file: memberPath }, 'cannot-read', `Cannot read this: the zip ${cause}. Unpack it first.`);
    }
    try {
      let checksum = 0;
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) throw new Error('wrong checksum');
    } catch (error) {
      throw explainZipError(error, memberPath);
    }
  }
  return { path: memberPath, size: () => Promise.resolve(entry.uncompressedSize), chunks };
}

function explainZipError(error: unknown, file: string): unknown {
  const explained = explainFileError(error, 'read', file);
  if (explained instanceof InputError) return explained;
  return InputError.at({ file }, 'cannot-read', 'Cannot read this: the zip data is cut short or damaged.');
}
