import fs from 'node:fs';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { connect, trainedProject, type Client } from '../../../support/served-project';
import { toyLanguage } from '../../../support/toy-language';

const [[word], [otherWord]] = toyLanguage().pairs;
const project = trainedProject();
const lookup = '/api/runs/aa/lookup';
let client: Client;
beforeAll(async () => void (client = await connect(project.at('out'), '--allow-host', 'Node7')));
afterAll(() => client.stop());

describe('the API', () => {
  test("lists runs, and gives a run's metrics", async () => {
    const { summary } = JSON.parse(fs.readFileSync(project.at('out/aa/run.json'), 'utf8'));
    const { json, headers } = await client.get('/api/runs');
    expect(headers['content-type']).toBe('application/json; charset=utf-8');
    expect(json).toMatchObject({ folder: 'out', runs: [{ id: 'aa', kind: 'language', scores: summary.test.model }] });
    expect((await client.get(json.runs[0].url)).json).toEqual({ ...json.runs[0], summary });
  });

  test('answers one word and a batch as the command line does', async () => {
    const words = [otherWord, word.toUpperCase(), 'unheard'];
    const results = await Promise.all(words.map((each) => project.output('lookup', 'out/aa', each, '-k', '3')));
    expect(results.map(({ candidates }) => candidates.length)).toEqual([3, 3, 0]);
    expect((await client.get(`${lookup}?word=${otherWord}&k=3`)).json).toEqual(results[0]);
    expect((await client.post(lookup, { words, k: 3 })).json).toEqual({ results });
    expect((await client.get(`${lookup}?word=${word}`)).json.candidates).toHaveLength(10);
  });

  test("gives a word's reasons as the command line does", async () => {
    const { candidates } = await project.output('lookup', 'out/aa', word, '--explain');
    const reasons = async (query: string) => (await client.get(`/api/runs/aa/reasons?${query}`)).json;
    expect(candidates[0].features.length).toBeGreaterThan(0);
    expect((await reasons(`word=${word}`)).candidates.slice(0, 10)).toMatchObject(candidates);
    expect(await reasons('word=unheard&set=test')).toEqual({ word: 'unheard', candidates: [] });
    expect(await reasons(`word=${word}&set=all`)).toMatchObject({ statusCode: 422, errors: [{ field: 'set' }] });
  });

  test('glosses a text as the command line does', async () => {
    const [long] = toyLanguage().pairs.find(([each]) => each.length >= 4)!;
    const text = `${word}, ${long}q\nzzz`;
    fs.writeFileSync(project.at('story.txt'), text);
    const { json } = await client.post('/api/runs/aa/translate', { text, k: 2 });
    expect(json).toEqual(await project.output('translate', 'out/aa', 'story.txt', '-k', '2'));
    expect(json.glossary[1].sameStart.word).toBe(long);
    const tooLong = await client.post('/api/runs/aa/translate', { text: 'a'.repeat(100_001) });
    expect(tooLong.json).toMatchObject({ statusCode: 422, errors: [{ field: 'text' }] });
  });

  test('streams the lexicon as lines of JSON, or as the rows of lexicon.tsv', async () => {
    const rowsOf = (table: string) => table.split('\n').map((row) => row.split('\t').toSpliced(2, 1));
    const stored = rowsOf(fs.readFileSync(project.at('out/aa/lexicon.tsv'), 'utf8'));
    expect(rowsOf((await client.get('/api/runs/aa/lexicon?format=tsv')).body)).toEqual(stored);

    const { headers, body } = await client.get('/api/runs/aa/lexicon?k=2');
    expect(headers).toMatchObject({
      'content-type': 'application/x-ndjson; charset=utf-8',
      'transfer-encoding': 'chunked',
    });
    const words = [...new Set(stored.slice(0, -1).map(([foreign]) => foreign))];
    const lines = body.trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toEqual((await client.post(lookup, { words, k: 2 })).json.results);
  });
});

describe('errors', () => {
  test.each([
    ['query', () => client.get(`${lookup}?k=many&top=3`), ['word', 'top', 'k']],
    ['query', () => client.get(`${lookup}?word=a&word=b&k=101`), ['word', 'k']],
    ['query', () => client.get('/api/runs/aa/lexicon?format=xml&k=1.5'), ['k', 'format']],
    ['body', () => client.post(lookup, { words: ['a', 7, ''], k: '3' }), ['words.1', 'words.2', 'k']],
    ['body', () => client.post(lookup, { words: Array(10_001).fill('a') }), ['words']],
    ['body', () => client.post(lookup, null), ['']],
    ['body', () => client.ask('aa', 'words', { set: 'x', search: '', offset: -1 }), ['limit', 'set', 'offset']],
    ['body', () => client.ask('aa', 'summary', { runFolder: project.at('out/aa') }), ['runFolder']],
    ['route', () => client.get('/api/runs//lookup?word=a'), ['run']],
    ['header', () => client.get('/api/runs', { 'x-request-id': '<b>' }), ['x-request-id']],
  ])('a bad %s gets 422 with the fields at fault (%#)', async (part, request, fields) => {
    const { status, json } = await request();
    expect(status).toBe(422);
    expect(json.errors).toEqual(fields.map((field) => ({ in: part, field, message: expect.any(String) })));
  });

  test.each([
    [400, 'bad-request', () => client.send(lookup, '{"words":')],
    [400, 'bad-request', () => client.get('/api/runs/%zz')],
    [401, 'no-token', () => client.anonymous('/api/runs')],
    [403, 'wrong-host', () => client.get('/api/runs', { host: 'localhost.example' })],
    [404, 'no-route', () => client.get('/assets/cli.js')],
    [404, 'no-run', () => client.get('/api/runs/__proto__')],
    [405, 'wrong-method', () => client.post('/api/runs', {})],
    [409, 'wrong-format', () => client.ask('aa', 'experimentTable', { format: 'csv' })],
    [413, 'body-too-large', () => client.post(lookup, { words: ['a'.repeat(2 ** 20)] })],
    [415, 'not-json', () => client.send(lookup, 'a', 'text/plain')],
    [431, 'bad-request', () => client.get(`${lookup}?word=${'a'.repeat(20_000)}`)],
  ])('%i %s is JSON with the request id', async (statusCode, code, request) => {
    const { status, headers, json } = await request();
    expect(status).toBe(statusCode);
    expect(headers['x-request-id']).toMatch(/^[\da-f-]{36}$/);
    const words = { error: expect.any(String), message: expect.any(String) };
    expect(json).toEqual({ statusCode, code, ...words, requestId: headers['x-request-id'] });
  });

  test('a wrong method is told the right ones', async () => {
    expect((await client.post('/api/runs/aa/lexicon?k=1', {})).headers.allow).toBe('GET, HEAD');
  });

  test("a client that prefers HTML gets a page, where the user's text stays text", async () => {
    const route = `/?run=${encodeURIComponent('<img src=x>')}`;
    const { status, headers, body } = await client.get(route, { accept: 'text/html,*/*;q=0.8' });
    expect([status, headers['content-type']]).toEqual([404, 'text/html; charset=utf-8']);
    expect(body).toContain('&lt;img src=x&gt;');
    expect(body).toContain(headers['x-request-id']);
    for (const accept of ['*/*', 'text/html;q=0.5, application/json', 'text/html;q=0']) {
      expect((await client.get(route, { accept })).json.code).toBe('no-run');
    }
  });

  test("each reply has a new request id, or the client's own", async () => {
    const idOf = async (headers = {}) => (await client.get('/api/runs', headers)).headers['x-request-id'];
    expect(await idOf()).not.toBe(await idOf());
    expect(await idOf({ 'x-request-id': 'job-7' })).toBe('job-7');
  });
});

describe('access', () => {
  test('the link sets an HttpOnly cookie, and leaves the token out of the address', async () => {
    expect(client.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{48}$/);
    const host = 'localhost:9000';
    const { status, headers } = await client.anonymous(`/?run=aa&token=${client.token}`, { headers: { host } });
    expect([status, headers.location]).toEqual([303, '/?run=aa']);
    const [cookie, ...attributes] = headers['set-cookie']![0].split('; ');
    expect(attributes).toEqual(['Path=/', 'HttpOnly', 'SameSite=Lax']);
    const page = await client.anonymous('/?run=aa', { headers: { host, cookie: `other=1; ${cookie}` } });
    expect(page.status).toBe(200);
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none';.* script-src 'self';/);
  });

  test('nothing is served without the right token', async () => {
    const wrong = '0'.repeat(client.token.length);
    const replies = await Promise.all([
      ...['/', '/assets/webview.js', '/nothing', `/?token=${wrong}`, `/api/runs?token=${client.token}`].map((route) =>
        client.anonymous(route),
      ),
      ...[wrong, 'é'.repeat(wrong.length), ''].map((token) => client.get('/', { authorization: `Bearer ${token}` })),
      client.anonymous('/', { headers: { cookie: `rerank-${new URL(client.url).port}=${wrong}` } }),
    ]);
    for (const { status, headers } of replies) {
      expect([status, headers['www-authenticate'], headers['set-cookie']]).toEqual([
        401,
        'Bearer realm="rerank"',
        undefined,
      ]);
    }
  });

  test('the Host header must name loopback or an allowed host, with any port', async () => {
    const statuses = { 'localhost:1': 200, '[::1]:8': 200, node7: 200, node8: 403, 'localhost:1@example': 403 };
    for (const [host, status] of Object.entries(statuses)) {
      expect((await client.get('/api/runs', { host })).status, host).toBe(status);
    }
    const socket = net.connect(Number(new URL(client.url).port), '127.0.0.1');
    socket.write(`GET /api/runs HTTP/1.1\r\nauthorization: Bearer ${client.token}\r\nconnection: close\r\n\r\n`);
    expect(await text(socket)).toMatch(/^HTTP\/1.1 403 .*x-request-id/s);
  });
});

test('the command says why it cannot start', async () => {
  const attempts: [string[], number, string][] = [
    [['missing'], 1, 'does not exist'],
    [['rerank.config'], 1, 'not a folder'],
    [['out', '--port', new URL(client.url).port], 1, 'address already in use'],
    [['out', '--port', '70000'], 2, 'Expected a port'],
    [['out', '--allow-host', 'node7:80'], 2, 'with no port'],
  ];
  for (const [args, code, cause] of attempts) {
    const outcome = await rerank(['serve', ...args], { cwd: project.cwd });
    expect(outcome).toEqual({ code, stdout: '', stderr: expect.stringContaining(cause) });
  }
});
