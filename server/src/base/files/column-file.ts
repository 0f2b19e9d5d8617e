import { crc32 } from 'node:zlib';
import { readBytes } from './byte-input';
import { checkVersion, damagedFileError, wrongFormatError, type StoredFormat } from './stored-format';

const columnTypes = { Uint8Array, Int32Array, Uint32Array, Float32Array, Float64Array };
type ColumnType = keyof typeof columnTypes;
const CHECKSUM_SIZE = 4;

/** The placeholder for a typed array in the JSON. */
interface ColumnReference {
  $column: ColumnType;
  offset: number;
  bytes: number;
}

/**
 * Encodes plain data that contains typed arrays. The layout is a line with the format and version, a line of JSON, the
 * arrays' bytes (little-endian), and a CRC-32 of everything before it.
 */
export function encodeColumns(format: StoredFormat, content: object): Buffer {
  const columns: Uint8Array[] = [];
  let offset = 0;
  const json = JSON.stringify(content, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const reference = { $column: value.constructor.name as ColumnType, offset, bytes: value.byteLength };
    columns.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    offset += value.byteLength;
    return reference satisfies ColumnReference;
  });
  const head = Buffer.from(`${signatureOf(format)}${format.version}\n${json}\n`);
  const encoded = Buffer.concat([head, ...columns, Buffer.alloc(CHECKSUM_SIZE)]);
  encoded.writeUInt32LE(crc32(encoded.subarray(0, -CHECKSUM_SIZE)), encoded.length - CHECKSUM_SIZE);
  return encoded;
}

export async function readColumnFile<Content>(file: string, format: StoredFormat): Promise<Content> {
  const bytes = await readBytes(file);
  // A crash leaves a file empty, or filled with zeros.
  if (bytes.subarray(0, 16).every((byte) => byte === 0)) throw damagedFileError(file, format);
  if (!hasSignature(bytes, format)) throw wrongFormatError(file, format);
  const jsonStart = bytes.indexOf('\n') + 1;
  checkVersion(file, format, parseInt(bytes.toString('latin1', signatureOf(format).length, jsonStart), 10));
  const checksum = bytes.readUInt32LE(bytes.length - CHECKSUM_SIZE);
  if (checksum !== crc32(bytes.subarray(0, -CHECKSUM_SIZE))) throw damagedFileError(file, format);

  const columnsStart = bytes.indexOf('\n', jsonStart) + 1;
  return JSON.parse(bytes.toString('utf8', jsonStart, columnsStart), (_, value: unknown) => {
    if (!isColumnReference(value)) return value;
    const start = bytes.byteOffset + columnsStart + value.offset;
    return new columnTypes[value.$column](bytes.buffer.slice(start, start + value.bytes) as ArrayBuffer);
  }) as Content;
}

export function hasSignature(bytes: Buffer, format: StoredFormat): boolean {
  const signature = signatureOf(format);
  return bytes.toString('latin1', 0, signature.length) === signature;
}

function signatureOf({ name }: StoredFormat): string {
  return `rerank-lab ${name} `;
}

function isColumnReference(value: unknown): value is ColumnReference {
  return typeof value === 'object' && value !== null && '$column' in value;
}
