import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { concordance } from '../../../server/src/fronts/library/concordance';
import { lookup, openLexicon } from '../../../server/src/fronts/library/lexicon';
import type { WordRow } from '../../../server/src/protocol/run';
import { rerank } from '../../support/run-cli';
import { type Client, connect } from '../../support/served-project';

const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-')));
const folder = path.join(cwd, 'out/es');
const word = 'sacerdotes';
let client: Client;

// The parallel sample, trained with its dictionary into `out`, and with none into `bare`.
beforeAll(async () => {
  await rerank(['sample', '.', '--parallel'], { cwd });
  const config = fs.readFileSync(path.join(cwd, 'rerank.config'), 'utf8');
  fs.writeFileSync(path.join(cwd, 'bare.config'), config.replace(/^dictionary=.*/m, ''));
  for (const [output, file] of Object.entries({ out: 'rerank.config', bare: 'bare.config' })) {
    const { code, stderr } = await rerank(['train', '-l', 'es', '-s', output, '-c', file], { cwd });
    expect(code, stderr).toBe(0);
    expect(stderr).not.toContain('warning');
  }
  client = await connect(cwd);
}, 120_000);

afterAll(async () => {
  await client.stop();
  fs.rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
});

const ask = async (query: string, params: object) => (await client.ask('out/es', query, params)).json.result;

test('the library and the server give the same probabilities and phrases', async () => {
  const [{ candidates }] = await lookup(folder, [word]);
  expect(candidates[0].word).toBe('priests');
  expect(candidates[0].probability).toBeGreaterThan(0.8);
  const lexicon = await openLexicon(folder);
  const withPhrase = lexicon.words.find((each) => lexicon.lookup(each)[0].phrase?.includes(' '))!;
  const servedPhrase = (await client.get(`/api/runs/out%2Fes/lookup?word=${encodeURIComponent(withPhrase)}`)).json;
  expect(servedPhrase.candidates[0].phrase).toBe(lexicon.lookup(withPhrase)[0].phrase);
  const served = (await client.get(`/api/runs/out%2Fes/lookup?word=${word}`)).json;
  expect(served.candidates).toEqual(candidates.map((each) => ({ ...each, inDictionary: undefined })));
  expect((await client.post('/api/runs/out%2Fes/lookup', { words: [word] })).json.results).toEqual([served]);
});

test('the library and the server page through the concordance', async () => {
  const { total, lines } = await concordance(folder, word);
  expect(lines).toHaveLength(total);
  expect(lines[0].text.slice(...lines[0].textSpans[0])).toBe(word);
  const page = { total, lines: lines.slice(2, 5) };
  expect(await concordance(folder, word, { offset: 2, limit: 3 })).toEqual(page);
  expect(await ask('concordance', { word, offset: 2, limit: 3 })).toEqual(page);
  const served = async (query: string) => (await client.get(`/api/runs/out%2Fes/concordance?${query}`)).json;
  expect(await served(`word=${word}&offset=2&limit=3`)).toEqual(page);
  expect((await served(`word=${word}&gloss=priests&limit=0`)).withGloss).toBeGreaterThan(total / 2);
  expect((await served('word=de')).lines).toHaveLength(20);
  expect(await served('word=unheard')).toEqual({ total: 0, lines: [] });
  expect(await served(`word=${word}&limit=1001`)).toMatchObject({ statusCode: 422, errors: [{ field: 'limit' }] });
  await expect(concordance(folder, word, { offset: -1 })).rejects.toThrow(TypeError);
});

test('confidence sorts by probability, and a table has probabilities and phrases last', async () => {
  const view = { set: 'lexicon', search: '', sort: 'confidence', k: 1 };
  const rows: WordRow[] = (await ask('words', { ...view, offset: 2000, limit: 200 })).rows;
  const probabilities = rows.map(({ probability }) => probability!);
  expect(probabilities[0]).toBeGreaterThan(probabilities[199]);
  expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
  const [heading, row] = (await ask('wordTable', { ...view, search: word, format: 'csv' })).split('\r\n');
  expect(heading).toMatch(/,confidence,candidate_1,score_1,probability_1,phrase_1$/);
  expect(row).toMatch(/,priests,[\d.]+,(1|0\.\d+),/);
});

test('a run with no dictionary says why it has no accuracy', async () => {
  expect((await client.get('/api/runs/bare%2Fes')).json.noAccuracy).toContain('no dictionary');
  expect((await rerank(['runs', 'bare'], { cwd })).stdout).toContain('no accuracy');
  const { stdout } = await rerank(['compare', 'out/es', 'bare/es'], { cwd });
  expect(stdout).toContain('Only one of the runs has held-out words');
  expect(stdout).not.toContain('your own type');
});
