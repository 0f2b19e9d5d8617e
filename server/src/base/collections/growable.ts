type NumberArray = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** A typed array that grows as it is appended to. */
export class Growable<Items extends NumberArray> {
  length = 0;
  private items: Items;

  constructor(private readonly type: new (length: number) => Items) {
    this.items = new type(1024);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.items.set(values, this.length);
    this.length += values.length;
  }

  /** The items so far, not copied. A later append may reallocate the array, which makes this view stale. */
  view(): Items {
    return this.items.subarray(0, this.length) as Items;
  }

  /** A copy without the unused capacity. */
  toArray(): Items {
    return this.items.slice(0, this.length) as Items;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    const larger = new this.type(Math.max(this.length + extra, this.items.length * 2));
    larger.set(this.items);
    this.items = larger;
  }
}
