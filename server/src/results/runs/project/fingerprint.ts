import { crc32 } from 'node:zlib';
import { Growable } from '../../../base/collections/growable';

const SIZE = 128;

/**
 * A sample of a set of texts that survives edits to the set: its smallest hashes, in order, in hexadecimal. The same text is
 * sampled from any set that has it, wherever it stands.
 */
export function fingerprintOf(items: Iterable<string>): string {
  return Array.from(hashesOf(items).subarray(0, SIZE), (hash) => hash.toString(16)).join(' ');
}

/**
 * Estimates how much of the smaller set is also in the other one, from 0 to 1. So adding items or removing some changes
 * little. Undefined if the fingerprint is of an empty set.
 */
export function overlapWith(fingerprint: string, items: Iterable<string>): number | undefined {
  if (fingerprint === '') return undefined;
  const sample = new Set(fingerprint.split(' ').map((hash) => parseInt(hash, 16)));
  const largest = sample.size < SIZE ? Infinity : [...sample].reduce((a, b) => Math.max(a, b));
  const comparable = hashesOf(items).filter((hash) => hash <= largest);
  const shared = comparable.filter((hash) => sample.has(hash)).length;
  return shared && shared / Math.min(sample.size, comparable.length);
}

/** Distinct, and in order. */
function hashesOf(items: Iterable<string>): Uint32Array {
  const hashes = new Growable(Uint32Array);
  for (const item of items) hashes.push(crc32(item));
  return hashes
    .view()
    .sort()
    .filter((hash, i, sorted) => i === 0 || hash !== sorted[i - 1]);
}
