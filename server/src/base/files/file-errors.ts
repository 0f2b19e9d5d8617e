import { InputError } from '../input-error';

const causes: Record<string, string | undefined> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the file system is read-only',
};

/** Turns the error of a system call into an `InputError` that names `file`. Returns any other error unchanged. */
export function explainFileError(error: unknown, action: 'read' | 'write', file: string): unknown {
  if (!(error instanceof Error)) return error;
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  const cause = causes[code] ?? (syscall && error.message);
  return cause ? InputError.at({ file }, `cannot-${action}`, `Cannot ${action} this: ${cause}.`) : error;
}

/** Runs `work`, and explains a failure to read or write `file`. */
export async function accessing<Result>(
  action: 'read' | 'write',
  file: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw explainFileError(error, action, file);
  }
}
