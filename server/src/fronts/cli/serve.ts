import { createRequire } from 'node:module';
import os from 'node:os';
import { InvalidArgumentError, type Command } from 'commander';
import type * as Http from '../http/main';
import { listOf, parsePath, resolveFolder } from './arguments';
import { formatExamples, printJson, printLine } from './output';

const DEFAULT_PORT = 7373;

interface ServeOptions {
  port?: number;
  host: string;
  allowHost?: string[];
  examples?: string[];
  json?: true;
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .summary('show runs in a browser, and answer lookups over HTTP')
    .description('Serve the results page and a JSON API, read-only, to clients that have the printed token.')
    .argument('<folder>', 'an output folder, any folder above one, or one run', parsePath)
    .option('-p, --port <number>', `0 takes any free port (default: ${DEFAULT_PORT} if it is free)`, parsePort)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('--allow-host <name>', 'another host name that clients may use; may be repeated', listOf(parseHost))
    .option(
      '--examples <folder>',
      'show example lines from the texts in this folder; may be repeated',
      listOf(parsePath),
    )
    .option('--json', 'print the address, the link and the token as JSON')
    .addHelpText(
      'after',
      formatExamples(
        'rerank serve results',
        'rerank serve results --examples texts',
        'rerank serve results/es --port 0 --json',
      ),
    )
    .action(serve);
}

async function serve(given: string, options: ServeOptions): Promise<void> {
  const { port, host, allowHost: allowedHosts = [], examples = [], json } = options;
  const folder = await resolveFolder(given);
  const textFolders = await Promise.all(examples.map((each) => resolveFolder(each)));

  // The server is a separate bundle, so that other commands do not load Fastify.
  const { startServer } = createRequire(__filename)('./http.js') as typeof Http;
  const ports = port === undefined ? [DEFAULT_PORT, 0] : [port];
  const { url, link, token, isLoopback } = await startServer({ folder, host, ports, allowedHosts, textFolders });

  if (!isLoopback) console.error('warning: Other machines can connect, and plain HTTP does not hide the token.');
  if (json) return printJson({ url, link, token });
  const address = new URL(url);
  printLine(`Serving ${folder}, read-only. Press Ctrl-C to stop.\n`);
  printLine(`  Page    ${link}`);
  printLine(`  API     curl -H 'Authorization: Bearer ${token}' ${url}/api/runs`);
  if (isLoopback) printLine(`  Tunnel  ssh -N -L ${address.port}:${address.host} ${os.hostname()}`);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Expected a port, from 0 to 65535.');
  return Number(text);
}

/** Rejects an empty host, which would listen on every address. */
function parseHost(text: string): string {
  if (/^([\w.-]+|[\da-f.]*(:[\da-f.]*){2,})$/i.test(text)) return text;
  throw new InvalidArgumentError('Expected a name or an address, with no port.');
}
