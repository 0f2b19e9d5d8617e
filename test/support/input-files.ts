import path from 'node:path';
import { expect } from 'vitest';
import { InputError } from '../../server/src/base/input-error';
import { scratchFolder } from './scratch';

export function scratchFile(content: string | Uint8Array, name = 'input.txt'): string {
  return path.join(scratchFolder({ [name]: content }), name);
}

/** The first problem of the `InputError` that `work` must fail with. */
export async function refusal(work: Promise<unknown>) {
  const error = await work.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return (error as InputError).problems[0];
}
