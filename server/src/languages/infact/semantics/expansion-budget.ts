import { getOrCompute } from '../../../base/collections/memoize';
import type { Value } from '../../../factory/value';
import { formatMegabytes, languageLimits } from '../../limits';

interface Extent {
  /** In characters, roughly. */
  size: number;
  depth: number;
}

/**
 * Measures values as if every variable were replaced by its value. Variables share values, so a short text can expand
 * to a huge size.
 */
export class ExpansionBudget {
  private readonly extents = new Map<Value, Extent>();
  private total = 0;

  get isExhausted(): boolean {
    return this.total > languageLimits.expansion;
  }

  /** Counts one use of a variable that has this value. Returns an error message if a limit is exceeded. */
  use(value: Value): string | undefined {
    const { size, depth } = this.measure(value);
    if (depth > languageLimits.nesting) return `This value has more than ${languageLimits.nesting} levels of nesting.`;
    this.total += size;
    if (!this.isExhausted) return undefined;
    return `The variables used up to here expand to more than ${formatMegabytes(languageLimits.expansion)}.`;
  }

  private measure(value: Value): Extent {
    if (value.kind === 'primitive' || value.kind === 'null')
      return { size: value.span.end - value.span.start, depth: 0 };
    return getOrCompute(this.extents, value, () => {
      const extent = { size: value.kind === 'list' ? '{}'.length : `${value.declaration.name}()`.length, depth: 0 };
      const parts = value.kind === 'list' ? value.elements.map((each) => ({ name: '', value: each })) : value.members;
      for (const part of parts) {
        const { size, depth } = this.measure(part.value);
        extent.size += part.name.length + size + ', '.length;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
      return extent;
    });
  }
}
