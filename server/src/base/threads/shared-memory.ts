/** A deep copy of plain data whose typed arrays live in shared memory, so that passing it to workers copies nothing. */
export function shareWithWorkers<Data>(data: Data): Data {
  if (ArrayBuffer.isView(data)) {
    if (data.buffer instanceof SharedArrayBuffer) return data;
    const buffer = new SharedArrayBuffer(data.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    return new (data.constructor as new (buffer: SharedArrayBuffer) => Data)(buffer);
  }
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(shareWithWorkers) as Data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, shareWithWorkers(value)])) as Data;
}
