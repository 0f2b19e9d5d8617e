// Compiles server/kernels/ to WebAssembly, and embeds it in a JavaScript module that the bundles and tests import.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const sources = path.resolve(import.meta.dirname, '../server/kernels');
const output = path.resolve(import.meta.dirname, '../server/src/base/kernels/compiled.js');
const flags = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--use', 'abort='];

export async function compileKernels() {
  const hash = createHash('sha256').update(flags.join());
  for (const name of readdirSync(sources).sort()) hash.update(readFileSync(path.join(sources, name)));
  const header = `// Generated from server/kernels/, ${hash.digest('hex')}\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(header)) return;

  const { main } = await import('assemblyscript/asc');
  const writeFile = (_, bytes) =>
    writeFileSync(output, `${header}export const base64 = '${Buffer.from(bytes).toString('base64')}';\n`);
  const args = ['index.ts', '--baseDir', sources, '--outFile', 'kernels.wasm', ...flags];
  const { error } = await main(args, { stderr: process.stderr, writeFile });
  if (error) throw error;
}
