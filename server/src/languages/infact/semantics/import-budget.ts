import { getOrCompute } from '../../../base/collections/memoize';
import { formatMegabytes, languageLimits } from '../../limits';
import type { InfactCode } from '../findings';
import type { SourceFile } from '../syntax/source-file';
import type { EvaluationContext } from './program';

/** Opens the imports of one program, each file once, and counts them against the limits. */
export class ImportBudget {
  private readonly opened = new Map<string, SourceFile | undefined>();
  private count = 0;
  private size: number;

  constructor(
    first: SourceFile,
    private readonly openFile: EvaluationContext['open'],
  ) {
    this.size = first.text.length;
  }

  open(file: string): SourceFile | undefined {
    const source = getOrCompute(this.opened, file, () => this.openFile(file));
    this.count++;
    this.size += source?.text.length ?? 0;
    return source;
  }

  /** Returns the error for the limit that is exceeded, if any. */
  checkLimits(): { code: InfactCode; message: string } | undefined {
    const { imports, programSize } = languageLimits;
    if (this.count > imports) {
      return { code: 'too-many-imports', message: `Files are imported more than ${imports} times in all.` };
    }
    if (this.size <= programSize) return undefined;
    return {
      code: 'too-large',
      message: `With this import, there is more than ${formatMegabytes(programSize)} of text in all.`,
    };
  }
}
