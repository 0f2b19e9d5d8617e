import { readFileSync } from 'node:fs';

const GB = 2 ** 30;
const NO_GUARD_REGIONS = '--disable-wasm-trap-handler';
/** How Node, V8 and libuv say that they could not get memory. */
const ALLOCATION_FAILURE =
  /allocation failed|(not|failed to) allocate|out of memory|Maximum memory size exceeded|\bENOMEM\b|^EAGAIN$/i;

/** The limit that `ulimit -v` sets, in bytes. Infinity if there is none, and on systems other than Linux. */
export function addressSpaceLimit(): number {
  return readNumber('/proc/self/limits', /^Max address space +(\d+)/m) ?? Infinity;
}

/** In bytes. */
export function freeAddressSpace(): number {
  return addressSpaceLimit() - 1024 * (readNumber('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);
}

/**
 * The flags that let a new Node process fit the limit. V8 reserves 10 GB around each WebAssembly memory, to save checking
 * each access. The checks are slower, so they are used only under a limit.
 */
export function addressSpaceFlags(): string[] {
  const isNeeded = addressSpaceLimit() < Infinity && process.allowedNodeEnvironmentFlags.has(NO_GUARD_REGIONS);
  return isNeeded ? [NO_GUARD_REGIONS] : [];
}

/** The environment for such a process. By default, glibc reserves 64 MB for each thread that allocates. */
export function addressSpaceEnvironment(): NodeJS.ProcessEnv {
  return addressSpaceLimit() < Infinity ? { MALLOC_ARENA_MAX: '2', ...process.env } : process.env;
}

/** The advice for a process that ran out of memory under a limit. Undefined if there is no limit. */
export function describeAddressSpaceLimit(): string | undefined {
  const limit = addressSpaceLimit();
  if (limit === Infinity) return undefined;
  return `The address space is limited to ${(limit / GB).toFixed(1)} GB (ulimit -v). Raise the limit, or ask the cluster for more memory.`;
}

/** A message for the user if `error` means that memory ran out. */
export function explainOutOfMemory(error: unknown): string | undefined {
  if (!(error instanceof Error && ALLOCATION_FAILURE.test(error.message))) return undefined;
  return `There is not enough memory. ${describeAddressSpaceLimit() ?? 'Close other programs, or use less data.'}`;
}

/** Whether a process that was ended by `signal` may have run out of memory. V8 aborts or traps when it does. */
export function isMemorySignal(signal: NodeJS.Signals | null): boolean {
  return ['SIGABRT', 'SIGTRAP', 'SIGILL', 'SIGSEGV', 'SIGBUS'].includes(signal ?? '');
}

function readNumber(file: string, pattern: RegExp): number | undefined {
  try {
    const digits = pattern.exec(readFileSync(file, 'latin1'))?.[1];
    return digits === undefined ? undefined : Number(digits);
  } catch {
    return undefined;
  }
}
