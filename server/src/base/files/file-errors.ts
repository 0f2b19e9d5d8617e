import { InputError } from '../input-error';
import { isOpen } from './in-use';
import { adviseOnWindowsPath } from './windows-names';
import { describeBrokenLink } from './broken-link';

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
  // Windows answers EPERM to a rename over a file that is open.
  if (code === 'EBUSY' || (code === 'EPERM' && isOpen(file))) return inUseError(action, file);
  const advice = code === 'ENOENT' && adviseOnWindowsPath(file);
  if (advice) return InputError.at({ file }, `cannot-${action}`, `Cannot ${action} this: ${causes[code]}. ${advice}`);
  const link = ['ENOENT', 'EEXIST', 'ENOTDIR'].includes(code) ? describeBrokenLink(file) : undefined;
  const cause = link ?? causes[code] ?? (syscall && error.message);
  return cause ? InputError.at({ file }, `cannot-${action}`, `Cannot ${action} this: ${cause}.`) : error;
}

export function inUseError(action: 'read' | 'write', file: string): InputError {
  const message = `Cannot ${action} this: another program, such as Excel, has it open. Close it there, and try again.`;
  return InputError.at({ file }, `cannot-${action}`, message);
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
