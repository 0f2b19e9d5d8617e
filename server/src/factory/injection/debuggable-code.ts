import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';

/** The compiled code needs a name of its own. Otherwise a debugger also sets each breakpoint on its unmapped line. */
export const COMPILED_SUFFIX = '.compiled';

/**
 * Like `compileFunction`, with the source map attached. It makes a whole script, because a debugger can pause before
 * only a script runs, and needs that pause to set its breakpoints in time.
 */
export function compileForDebugger(
  file: string,
  { code, map }: { code: string; map: string },
  parameters: readonly string[],
): (...values: unknown[]) => void {
  const located = JSON.stringify({ ...(JSON.parse(map) as object), sources: [pathToFileURL(file).href] });
  const mapUrl = `data:application/json;base64,${Buffer.from(located).toString('base64')}`;
  // The first line is "use strict" or a #! line, so no position that is mapped moves.
  const script = `(function (${parameters.join()}) {${code.replace(/^#!/, '//')}\n})\n//# sourceMappingURL=${mapUrl}`;
  return runInThisContext(script, { filename: file + COMPILED_SUFFIX }) as (...values: unknown[]) => void;
}
