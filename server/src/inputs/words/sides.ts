/** One thing for each of the two languages. */
export interface Sides<Value> {
  readonly foreign: Value;
  readonly english: Value;
}

export type Side = keyof Sides<unknown>;

export function mapSides<From, To>(sides: Sides<From>, change: (value: From, side: Side) => To): Sides<To> {
  return { foreign: change(sides.foreign, 'foreign'), english: change(sides.english, 'english') };
}

export async function awaitSides<Value>(sides: Sides<Promise<Value>>): Promise<Sides<Value>> {
  const [foreign, english] = await Promise.all([sides.foreign, sides.english]);
  return { foreign, english };
}
