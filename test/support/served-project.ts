import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect } from 'vitest';
import { manyLanguages } from './many-languages';
import { cliScript, rerank } from './run-cli';
import { writeFiles } from './scratch';
import { serve } from './serving';

/** A project with `aa` trained into `out`, which the tests of one file share. */
export function trainedProject() {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-')));
  async function output(...args: string[]) {
    const { code, stdout, stderr } = await rerank([...args, '--json'], { cwd });
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  const train = (into: string, ...flags: string[]) =>
    output('train', '-l', 'aa', '-s', into, '-c', 'rerank.config', '--threads', '1', ...flags);
  beforeAll(async () => {
    writeFiles(cwd, manyLanguages());
    await train('out');
  });
  afterAll(() => fs.rmSync(cwd, { recursive: true, force: true, maxRetries: 3 }));
  return { cwd, output, train, at: (name: string) => path.join(cwd, name) };
}

export type Client = Awaited<ReturnType<typeof connect>>;
type Options = { method?: string; headers?: Record<string, string>; body?: string };

/** Over node:http, since `fetch` keeps the Host header to itself. */
export async function connect(folder: string, ...flags: string[]) {
  const server = await serve(cliScript, folder, ...flags);
  const bearer = { authorization: `Bearer ${server.token}` };
  const open = (route: string, { body, ...options }: Options = {}) =>
    new Promise<http.IncomingMessage>((resolve, reject) =>
      http
        .request(server.url + route, options, resolve)
        .on('error', reject)
        .end(body),
    );
  async function anonymous(route: string, options?: Options) {
    const reply = await open(route, options);
    const body = await text(reply);
    const json = reply.headers['content-type']?.startsWith('application/json') ? JSON.parse(body) : undefined;
    return { status: reply.statusCode, headers: reply.headers, body, json };
  }
  const get = (route: string, headers = {}) => anonymous(route, { headers: { ...bearer, ...headers } });
  const send = (route: string, body: string, type = 'application/json') =>
    anonymous(route, { method: 'POST', headers: { ...bearer, 'content-type': type }, body });
  const post = (route: string, body: unknown) => send(route, JSON.stringify(body));
  return {
    ...server,
    anonymous,
    get,
    send,
    post,
    stream: (route: string) => open(route, { headers: bearer }),
    ask: (run: string, query: string, params = {}) =>
      post(`/api/runs/${encodeURIComponent(run)}/page/rerank/${query}`, params),
    ids: async () => (await get('/api/runs')).json.runs.map(({ id }) => id),
  };
}
