import path from 'node:path';

/** The absolute path of a file of the project. */
export function inCheckout(file = '.') {
  return path.resolve(import.meta.dirname, '../..', file);
}
