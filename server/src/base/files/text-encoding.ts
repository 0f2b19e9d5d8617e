import { isUtf8 } from 'node:buffer';
import type { OnProgress } from '../progress';
import { peekBytes, readChunks } from './byte-input';
import type { FileOrPath } from './input-file';

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
/** Replaces bytes that are invalid in their encoding. Real text never contains it, so its line is refused. */
const UNDECODABLE = '\0';

/** Decodes the next chunk, or what is left if there is none. */
type Decoder = (chunk?: Buffer) => string;

/** The file's text as UTF-8, with no byte-order mark. `codePage` is used only if the file is neither UTF-8 nor UTF-16. */
export async function* utf8Chunks(file: FileOrPath, codePage = '', onProgress?: OnProgress): AsyncGenerator<Buffer> {
  let decode: Decoder | undefined;
  let isFirst = true;
  for await (const chunk of readChunks(file, onProgress)) {
    const hasMark = isFirst && hasUtf8Mark(chunk);
    if (isFirst && !hasMark) decode = await decoderFor(file, chunk, codePage);
    isFirst = false;
    yield decode ? Buffer.from(decode(chunk)) : chunk.subarray(hasMark ? 3 : 0);
  }
  if (decode) yield Buffer.from(decode());
}

/** Whether `utf8Chunks` would decode the file from `codePage`. */
export async function isInCodePage(file: FileOrPath, codePage: string): Promise<boolean> {
  return needsCodePage(file, await peekBytes(file), codePage);
}

/** The code page that a file declares, if it is a legacy one that can be decoded. */
export async function knownCodePage(declared: string | undefined): Promise<string | undefined> {
  if (!declared || /^(utf|ucs|us-ascii|unicode)/i.test(declared)) return undefined;
  // Files that declare Latin-1 often use the extra characters of Windows.
  if (/^(iso-?8859-1|latin-?1)$/i.test(declared)) return 'windows-1252';
  return (await import('iconv-lite')).default.encodingExists(declared) ? declared : undefined;
}

export async function fitsCodePage(text: string, codePage: string): Promise<boolean> {
  const { decode, encode } = (await import('iconv-lite')).default;
  return decode(encode(text, codePage), codePage) === text;
}

/** Recognised by the byte-order mark or, without one, by the zero high byte of spaces, tabs and line ends. */
export function utf16Encoding(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (!head.subarray(0, 4096).includes(0) || hasOnlyStrayZeros(head.subarray(0, 4096))) return undefined;
  const separators = [0x09, 0x0a, 0x0d, 0x20];
  for (let i = 0; i + 1 < Math.min(head.length, 4096); i += 2) {
    if (head[i + 1] === 0 && separators.includes(head[i])) return 'utf-16le';
    if (head[i] === 0 && separators.includes(head[i + 1])) return 'utf-16be';
  }
  return undefined;
}

/** UTF-16 has a zero for each space and line end, or else other control bytes. A few zeros alone are damage. */
function hasOnlyStrayZeros(head: Buffer): boolean {
  let [zeros, separators] = [0, 0];
  for (const byte of head) {
    if (byte === 0) zeros++;
    else if (byte === 0x09 || byte === 0x0a || byte === 0x0d || byte === 0x20) separators++;
    else if (byte < 0x20) return false;
  }
  return 4 * zeros < separators;
}

export function hasUtf8Mark(head: Buffer): boolean {
  return UTF8_MARK.equals(head.subarray(0, UTF8_MARK.length));
}

/** Whether lines end at CR alone. A CR at the very end may be half of a CRLF. */
export function hasCrLineEnds(head: Buffer): boolean {
  return head.subarray(0, -1).includes('\r') && !head.includes('\n');
}

/** Undefined if the bytes need no decoding. */
async function decoderFor(file: FileOrPath, head: Buffer, codePage: string): Promise<Decoder | undefined> {
  const utf16 = utf16Encoding(head);
  if (utf16) {
    const decoder = new TextDecoder(utf16, { fatal: true });
    return (chunk) => {
      try {
        return decoder.decode(chunk, { stream: chunk !== undefined });
      } catch {
        return `${new TextDecoder(utf16).decode(chunk).split('\ufffd')[0]}${UNDECODABLE}`;
      }
    };
  }
  if (!(await needsCodePage(file, head, codePage))) return undefined;
  // Node's own decoder misreads windows-1252 in some versions.
  const decoder = (await import('iconv-lite')).default.getDecoder(codePage);
  return (chunk) => (chunk ? decoder.write(chunk) : (decoder.end() ?? '')).replaceAll('\ufffd', UNDECODABLE);
}

async function needsCodePage(file: FileOrPath, head: Buffer, codePage: string): Promise<boolean> {
  return codePage !== '' && !hasUtf8Mark(head) && !utf16Encoding(head) && !(await isAllUtf8(file));
}

/** Reads the whole file, because the first invalid byte may be anywhere, and it decides how all lines are decoded. */
async function isAllUtf8(file: FileOrPath): Promise<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of readChunks(file)) {
    const bytes = Buffer.concat([rest, chunk]);
    // The last character may continue in the next chunk.
    let cut = bytes.length - 1;
    while (cut > 0 && cut > bytes.length - 4 && bytes[cut] >> 6 === 0b10) cut--;
    if (!isUtf8(bytes.subarray(0, cut))) return false;
    rest = bytes.subarray(cut);
  }
  return isUtf8(rest);
}
