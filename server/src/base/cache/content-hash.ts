import { createHash, type Hash } from 'node:crypto';

/** Arrays in shared memory never change and are passed to many tasks, so each is hashed only once. */
const sharedDigests = new WeakMap<ArrayBufferView, Buffer>();

/** A SHA-256 of plain data with typed arrays in it. */
export function contentHash(data: unknown): string {
  const hash = createHash('sha256');
  updateHash(hash, data);
  return hash.digest('hex');
}

function updateHash(hash: Hash, data: unknown): void {
  if (ArrayBuffer.isView(data)) {
    hash.update(data.constructor.name).update(digestOf(data));
  } else if (typeof data === 'object' && data !== null) {
    hash.update('{');
    for (const [key, value] of Object.entries(data)) updateHash(hash.update(JSON.stringify(key)), value);
    hash.update('}');
  } else {
    hash.update(`${typeof data}${JSON.stringify(String(data))}`);
  }
}

function digestOf(array: ArrayBufferView): Buffer {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const digest = sharedDigests.get(array) ?? createHash('sha256').update(bytes).digest();
  if (array.buffer instanceof SharedArrayBuffer) sharedDigests.set(array, digest);
  return digest;
}
