// Compares lookups per second from `rerank serve` with a bare node:http server that sends a fixed reply of the same
// size.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { serve } from '../support/serving';
import { timeTraining } from './command';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';

const [CONNECTIONS, REQUESTS, ROUNDS, BATCH] = [32, 32_000, 7, 1000];
const ROUND_TIMEOUT_MS = 30_000;

const bareServer = `
const body = process.argv[1];
const headers = { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) };
const server = require('node:http').createServer((_, reply) => reply.writeHead(200, headers).end(body));
server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

const folder = temporaryFolder();
fs.cpSync('samples/indonesian', folder, { recursive: true, filter: (file) => path.basename(file) !== 'results' });
timeTraining(folder, 'id', 'rerank.config');
const server = await serve(path.resolve('dist/cli.js'), path.join(folder, 'out'));
process.on('exit', () => void server.stop());

const headers = { authorization: `Bearer ${server.token}`, 'content-type': 'application/json' };
const call = async (route: string, options = {}) =>
  (await fetch(`${server.url}/api/runs/id/${route}`, { headers, ...options })).text();
const lines = (await call('lexicon')).trimEnd().split('\n');
const words: string[] = lines.map((line) => JSON.parse(line).word);
const requests = words.map((word) =>
  Buffer.from(
    `GET /api/runs/id/lookup?word=${encodeURIComponent(word)}&k=10 HTTP/1.1\r\n` +
      `host: 127.0.0.1\r\nauthorization: ${headers.authorization}\r\n\r\n`,
  ),
);

const typicalReply = lines.toSorted((left, right) => left.length - right.length)[lines.length >> 1];
const bare = spawn(process.execPath, ['-e', bareServer, typicalReply]);
process.on('exit', () => bare.kill());
const ports = { ours: Number(new URL(server.url).port), bare: Number(String(await once(bare.stdout, 'data'))) };

// Alternate the servers, so that other work on the machine slows both equally.
const seconds = { ours: Infinity, bare: Infinity };
for (let round = 0; round < ROUNDS; round++) {
  for (const side of ['ours', 'bare'] as const) {
    seconds[side] = Math.min(seconds[side], await bestOf(1, () => load(ports[side])));
  }
}
reportFigure(`Top 10 of each of ${words.length} words in turn`, REQUESTS / seconds.ours, 'lookups a second');
reportFigure('Bare node:http', REQUESTS / seconds.bare, 'replies a second');
reportRatio(`${REQUESTS} lookups`, seconds.ours, { name: 'bare node:http', seconds: seconds.bare }, 2);

const batch = { method: 'POST', body: JSON.stringify({ words: words.slice(0, BATCH) }) };
reportFigure(`In batches of ${BATCH}`, BATCH / (await bestOf(20, () => call('lookup', batch))), 'words a second');
reportFigure('The lexicon as a stream', words.length / (await bestOf(5, () => call('lexicon'))), 'words a second');
process.exit();

/**
 * Uses plain sockets, because an HTTP client would be slower than either server. Each socket waits for a reply before
 * it sends the next request.
 */
async function load(port: number) {
  let sent = 0;

  const runConnection = async () => {
    const socket = net.connect({ host: '127.0.0.1', port, noDelay: true });
    const sendNext = () => (sent < REQUESTS ? socket.write(requests[sent++ % requests.length]) : socket.end());
    let reply = '';
    socket.setEncoding('latin1').on('data', (text) => {
      reply += text;
      if (!reply.endsWith('}')) return;
      if (!reply.startsWith('HTTP/1.1 200')) throw new Error(reply);
      if (!reply.endsWith(']}')) return;
      reply = '';
      sendNext();
    });
    sendNext();
    await once(socket, 'close', { signal: AbortSignal.timeout(ROUND_TIMEOUT_MS) });
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, runConnection));
}
