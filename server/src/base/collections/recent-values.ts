/** A least-recently-used cache. Keys are compared by their JSON text. */
export class RecentValues<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: unknown, make: () => Value): Value {
    const name = JSON.stringify(key);
    const value = this.values.get(name) ?? make();
    this.values.delete(name);
    this.values.set(name, value);
    const [oldest] = this.values.keys();
    if (this.values.size > this.capacity) this.values.delete(oldest);
    return value;
  }

  forget(key: unknown): void {
    this.values.delete(JSON.stringify(key));
  }
}
