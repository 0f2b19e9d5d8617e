import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * A run's record, with its paths as they are now that its output folder has gone `from` one place `to` another. Each becomes
 * the one that lies to the new place as it lay to the old, if there is such a file. So a copied project uses its own files.
 */
export function rehome<Data>(data: Data, from: string, to: string): Data {
  if (from === to) return data;
  const move = (text: string): string => {
    const twin = path.isAbsolute(text) && path.resolve(to, path.relative(from, text));
    return twin && existsSync(twin) ? twin : text;
  };
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => {
    if (typeof value === 'string') return move(value);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [move(key), each]));
  }) as Data;
}
