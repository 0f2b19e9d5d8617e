/** A seeded generator (SplitMix32). Each `stream` of a seed is independent, so work can be done in any order. */
export class Random {
  private state: number;

  constructor(seed: number, stream = 0) {
    this.state = mix(mix(seed) + stream);
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mix(this.state) >>> 0) / 2 ** 32;
  }

  /** Uniform among the integers from 0 to `limit - 1`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** Moves `count` items, drawn without replacement, to the front, and returns them as a view. */
  draw(items: Int32Array, count: number): Int32Array {
    const drawn = Math.min(count, items.length);
    for (let i = 0; i < drawn; i++) {
      const other = i + this.below(items.length - i);
      const item = items[other];
      items[other] = items[i];
      items[i] = item;
    }
    return items.subarray(0, drawn);
  }
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return second ^ (second >>> 15);
}
