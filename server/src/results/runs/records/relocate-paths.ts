import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * Updates the paths in a run's record after its output folder has moved. Each absolute path keeps its position relative
 * to the output folder, provided that a file exists there. So a copied project uses its own files.
 */
export function relocatePaths<Data>(data: Data, from: string, to: string): Data {
  if (from === to) return data;
  const move = (text: string): string => {
    const moved = path.isAbsolute(text) && path.resolve(to, path.relative(from, text));
    return moved && existsSync(moved) ? moved : text;
  };
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => {
    if (typeof value === 'string') return move(value);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [move(key), each]));
  }) as Data;
}
