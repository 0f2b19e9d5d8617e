import { getOrCompute } from '../../base/collections/memoize';
import { type InputRequest, inspectInput } from '../../inputs/inspect/inspect';
import type { ReadOptions } from '../../inputs/reading/reading';
import type { InputRole } from '../../protocol/input-summary';
import type { Source } from './find-sources';

/** This much of each path is read. It holds a whole Bible, whose last books may be all that the other side has. */
const MAX_BYTES = 1 << 24;
/** Counting words takes longer, and this much shows that a text is large enough. */
const MAX_COUNTED_BYTES = 1 << 21;

export type Look = Awaited<ReturnType<typeof inspectInput>>;

/** Reads sources as training would, each combination once. */
export class Looks {
  private readonly looks = new Map<string, Promise<Look>>();

  constructor(private readonly options: ReadOptions) {}

  at(role: InputRole, sources: readonly Source[], more: Partial<InputRequest> = {}): Promise<Look> {
    const maxBytes = role === 'text' ? MAX_COUNTED_BYTES : MAX_BYTES;
    const options = { ...this.options, maxBytes, ...more.options };
    const request = { ...more, role, paths: sources.map(({ path }) => path), options };
    return getOrCompute(this.looks, JSON.stringify(request), () => inspectInput(request));
  }
}
