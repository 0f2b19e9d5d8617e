import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { inCheckout } from './checkout';

export const cliScript = inCheckout('dist/cli.js');

/** Runs the built command line to its end. */
export async function rerank(args: string[], { cwd, input = '' }: { cwd?: string; input?: string | Buffer } = {}) {
  const child = spawn(process.execPath, [cliScript, ...args], { cwd });
  // A command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code: child.exitCode, stdout, stderr };
}
