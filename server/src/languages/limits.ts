const MB = 1 << 20;

/** Each limit is far above what real files need. Sizes are in characters. */
export const languageLimits = {
  configSize: 1 * MB,
  /** Applies to paths in a config. Linux cannot open a longer path. */
  pathLength: 4096,
  /** The size of an InFact file plus its imports. An import counts each time that it is evaluated. */
  programSize: 12 * MB,
  /** Keeps recursion over a tree or a value well below the stack limit. */
  nesting: 200,
  importDepth: 100,
  /** Twenty files that each import the next one twice would otherwise be evaluated a million times. */
  imports: 10_000,
  /**
   * The total size of the values at all uses of variables. Forty lines that each use the previous variable twice would
   * expand to terabytes.
   */
  expansion: 16 * MB,
  messageLength: 1000,
  /** Per severity, in one check. */
  findings: 1000,
} as const;

export function formatMegabytes(size: number): string {
  return `${size / MB} MB`;
}
