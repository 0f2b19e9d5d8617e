import type { Declaration } from '../factory/declarations';

/** Every type that a spec can name without declaring it. */
export const builtInTypes: readonly Declaration[] = [];
