import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts the built `rerank serve` on a free port of loopback. The caller stops it. */
export async function serve(cliScript: string, folder: string, ...flags: string[]) {
  const child = spawn(process.execPath, [cliScript, 'serve', folder, '--port', '0', '--json', ...flags]);
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const closed = once(child, 'close');
  const first = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (first.done) throw new Error(await closed.then(() => `The server did not start: ${errors}`));

  const printed: Record<'url' | 'link' | 'token', string> = JSON.parse(first.value);
  return {
    ...printed,
    errors: () => errors,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
