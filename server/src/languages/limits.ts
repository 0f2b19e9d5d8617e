const MB = 1 << 20;

/** Each is far above what people write. Sizes count characters. */
export const languageLimits = {
  configSize: 1 * MB,
  /** In a config. Linux opens no longer one. */
  pathLength: 4096,
  /** An InFact file with its imports, each counted as often as it is evaluated. */
  programSize: 12 * MB,
  /** Keeps every recursion over a tree or a value well within the stack. */
  nesting: 200,
  importDepth: 100,
  /** Twenty files that each import the next one twice would otherwise be evaluated a million times. */
  imports: 10_000,
  /** What all uses of variables stand for, written out. Forty lines that each use the last one twice make terabytes. */
  expansion: 16 * MB,
  messageLength: 1000,
  /** Of each severity, in one check. */
  findings: 1000,
} as const;

export function inMegabytes(size: number): string {
  return `${size / MB} MB`;
}
