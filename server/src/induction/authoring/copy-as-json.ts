import { inspect } from 'node:util';

/** Throws a `TypeError` for any part that JSON would silently change, such as a `Map` or `NaN`. `name` is its path. */
export function copyAsJson(value: unknown, name: string): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (Array.isArray(value)) return Array.from(value, (element, index) => copyAsJson(element, `${name}[${index}]`));
  if (typeof value !== 'object') throw new TypeError(`${name} is ${inspect(value)}, which JSON cannot hold.`);
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype !== null && prototype !== Object.prototype) {
    const advice = Symbol.iterator in value ? 'Convert it with Array.from.' : 'Convert it to a plain object.';
    throw new TypeError(`${name} is of type ${prototype.constructor.name}, which JSON cannot hold. ${advice}`);
  }
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(entries.map(([key, each]) => [key, copyAsJson(each, `${name}.${key}`)]));
}
