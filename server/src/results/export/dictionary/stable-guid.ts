import { createHash } from 'node:crypto';

/** Never change this, or how a name is made: FLEx would double every entry that was imported before. */
const NAMESPACE = 'c1b6f0de-5a47-4c39-9e0b-7d2a83f4e615';

/** The same parts always give the same GUID. */
export function stableGuid(...parts: string[]): string {
  return uuidV5(NAMESPACE, JSON.stringify(parts));
}

/** A name-based UUID, as in RFC 9562, section 5.5. */
function uuidV5(namespace: string, name: string): string {
  const bytes = createHash('sha1').update(namespace.replaceAll('-', ''), 'hex').update(name, 'utf8').digest();
  bytes[6] = (bytes[6] & 0x0f) | 0x50;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
