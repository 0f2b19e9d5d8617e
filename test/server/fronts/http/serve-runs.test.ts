import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { readRankings, writeRankings } from '../../../../server/src/results/runs/rankings/rankings-file';
import { originalOutput } from '../../../support/made-up-rankings';
import { manyLanguages } from '../../../support/many-languages';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { connect, trainedProject } from '../../../support/served-project';
import { toyLanguage } from '../../../support/toy-language';

const [[word]] = toyLanguage().pairs;
const project = trainedProject();
const patience = { timeout: 60_000 };
const changed = { scope: 'test', direction: 'gained', offset: 0, limit: 5 };

/** A new folder with a copy of the trained run in each of these places. */
function copies(...places: string[]) {
  const folder = scratchFolder();
  for (const place of places) fs.cpSync(project.at('out/aa'), path.join(folder, place), { recursive: true });
  return { folder, at: (name: string) => path.join(folder, name) };
}

async function serving(folder: string, ...flags: string[]) {
  const client = await connect(folder, ...flags);
  onTestFinished(client.stop);
  return client;
}

/** Gives the lexicon's first words other spellings. */
async function respell(runFolder: string, spell: (words: readonly string[]) => string[]) {
  const rankings = await readRankings(path.join(runFolder, 'lexicon.rankings'));
  const words = Object.assign([...rankings.words], spell(rankings.words));
  await writeRankings(runFolder, 'lexicon', { ...rankings, words });
  return words;
}

test('runs that appear, are trained again or go are followed, at any depth', async () => {
  const { folder, at } = copies();
  const client = await serving(folder);
  expect(await client.ids()).toEqual([]);
  const served = async () => (await client.get(`/api/runs/a%20%25%2Faa/lookup?word=${word}`)).json;

  await project.train(at('a %'));
  const first = await served();
  expect(first.candidates).toHaveLength(10);
  writeFiles(project.cwd, { 'other.config': manyLanguages()['rerank.config'].replace('minfreq=3', 'minfreq=9') });
  await project.train(at('a %'), '-c', 'other.config');
  const second = await project.output('lookup', at('a %/aa'), word);
  expect(second).not.toEqual(first);
  await expect.poll(served, patience).toEqual(second);

  const [latest, earlier] = await client.ids();
  expect((await client.ask(latest, 'otherRuns')).json.result).toMatchObject([{ runFolder: earlier, isEarlier: true }]);
  const { setup } = (await client.ask(latest, 'comparison', { before: earlier })).json.result;
  expect(setup.settings).toContainEqual({ name: 'minfreq', before: '3', after: '9' });
  expect((await client.ask(latest, 'changedWords', { before: earlier, ...changed })).status).toBe(200);

  fs.rmSync(at('a %'), { recursive: true });
  await expect.poll(served, patience).toMatchObject({ statusCode: 404 });
});

test('when one run is served, no id or query reaches its neighbour, the corpora or the dictionary', async () => {
  const { at } = copies('aa', 'aa-twin');
  const client = await serving(at('aa'));
  expect(await client.ids()).toEqual(['aa']);
  expect((await client.ask('aa', 'otherRuns')).json).toEqual({ result: [] });
  for (const other of ['aa-twin', '../aa-twin', 'aa/../aa-twin', at('aa-twin')]) {
    const replies = await Promise.all([
      client.get(`/api/runs/${encodeURIComponent(other)}/lexicon`),
      client.ask(other, 'summary'),
      client.ask('aa', 'comparison', { before: other }),
      client.ask('aa', 'changedWords', { before: other, ...changed }),
    ]);
    expect(replies.map(({ json }) => json.code)).toEqual(Array(4).fill('no-run'));
  }
  expect((await client.ask('aa', 'otherRuns', { everywhere: true })).json).toEqual({ result: [] });
  expect((await client.ask('aa', 'examples', { side: 'foreign', word })).json.code).toBe('text-not-served');
  for (const query of ['dictionary', 'acceptedPairs', 'dictionaryEdits']) {
    expect((await client.ask('aa', query)).json.code).toBe('no-route');
  }
});

test('example lines come only from the folders of --examples, whatever a record says', async () => {
  const { folder, at } = copies('out/aa', 'edited/aa');
  writeFiles(folder, { 'private.txt': `${word} is private` });
  const record = JSON.parse(fs.readFileSync(at('edited/aa/run.json'), 'utf8'));
  record.settings.config.wikisrc = at('private.txt');
  writeFiles(folder, { 'private.tsv': `${fs.readFileSync(record.settings.config.dictfile, 'utf8')}\nzzz\tprivate\n` });
  record.settings.config.dictfile = at('private.tsv');
  writeFiles(folder, { 'edited/aa/run.json': JSON.stringify({ ...record, label: 'Edited' }) });
  const client = await serving(folder, '--examples', project.at('aa'));
  const examples = async (id: string) => (await client.ask(id, 'examples', { side: 'foreign', word })).json;
  expect((await examples('out/aa')).result.lines[0].match).toBe(word);
  expect(await examples('edited/aa')).toMatchObject({ statusCode: 403, code: 'text-not-served' });
  const concordance = await client.get(`/api/runs/edited%2Faa/concordance?word=${word}`);
  expect(concordance.json).toMatchObject({ statusCode: 404, code: 'no-concordance' });
  const { glossary } = (await client.post('/api/runs/edited%2Faa/translate', { text: 'zzz' })).json;
  expect(glossary).toEqual([{ word: 'zzz', dictionary: [], induced: [] }]);

  expect((await client.get('/api/runs/edited%2Faa')).json).toMatchObject({ label: 'Edited' });
  expect((await client.ask('out/aa', 'otherRuns', { everywhere: true })).json.result).toMatchObject([
    { runFolder: 'edited/aa', label: 'Edited', elsewhere: `${path.basename(folder)}/edited` },
  ]);
});

test("the original script's output is served, without reasons", async () => {
  const folder = scratchFolder();
  writeFiles(path.join(folder, 'es'), originalOutput);
  const client = await serving(folder);
  expect((await client.get('/api/runs')).json.runs).toMatchObject([{ id: 'es', isOriginal: true }]);
  expect((await client.get('/api/runs/es/lookup?word=gato&k=1')).json.candidates).toEqual([
    { word: 'cat', score: 0.75 },
  ]);
  expect((await client.get('/api/runs/es/reasons?word=gato')).json).toMatchObject({
    statusCode: 404,
    code: 'no-reasons',
  });
  expect((await client.get('/api/runs/es/reasons?word=gato&set=blind')).json.code).toBe('no-words');
});

test('links out of the folder are not followed, even those made later', async () => {
  const { at } = copies('in/plain', 'in/file', 'in/later', 'in/moving', 'in-not/aa');
  function link(name: string, target: string) {
    fs.rmSync(at(name), { recursive: true, force: true });
    fs.symlinkSync(at(target), at(name));
  }
  link('in/folder', 'in-not/aa');
  link('in/above', 'in-not');
  link('in/file/lexicon.rankings', 'in-not/aa/lexicon.rankings');
  link('in/.moving.complete', 'in-not/aa');
  link('in/plain/notes', 'in-not');
  link('in/plain/test.rankings', 'in/file/test.rankings');
  link('door', 'in');
  const client = await serving(at('door'));
  expect((await client.ids()).sort()).toEqual(['later', 'plain']);

  link('in/later', 'in-not/aa');
  for (const id of ['later', 'folder', 'above%2Faa', 'file', 'moving']) {
    expect((await client.get(`/api/runs/${id}/lookup?word=${word}`)).status, id).toBe(404);
  }
});

test('a damaged run is listed and explained, and the others are still served', async () => {
  const { folder, at } = copies('whole', 'record', 'rankings');
  for (const file of ['record/run.json', 'rankings/lexicon.rankings']) fs.truncateSync(at(file), 100);
  const client = await serving(folder);
  const { runs } = (await client.get('/api/runs')).json;
  expect(runs.filter(({ damage }) => damage).map(({ id }) => id)).toEqual(['record']);
  for (const [route, file] of Object.entries({ record: 'run.json', 'rankings/lexicon': 'lexicon.rankings' })) {
    const { json } = await client.get(`/api/runs/${route}`);
    expect(json).toMatchObject({ statusCode: 500, code: 'damaged-file', message: expect.stringContaining(file) });
  }
  expect((await client.get('/api/runs/whole/lexicon')).status).toBe(200);
});

test('any text can be a word', async () => {
  const odd = ['a/b', '%', '__proto__', '<img src=x onerror=alert(1)>', '..', 'a+b&k=1', 'são', '"\\', '\u00a0'];
  const { folder, at } = copies('aa');
  await respell(at('aa'), () => odd);
  const client = await serving(folder);
  const { results } = (await client.post('/api/runs/aa/lookup', { words: odd })).json;
  for (const [index, each] of odd.entries()) {
    expect([results[index].word, results[index].candidates.length]).toEqual([each, 10]);
    expect((await client.get(`/api/runs/aa/lookup?word=${encodeURIComponent(each)}`)).json).toEqual(results[index]);
    expect((await client.ask('aa', 'ranking', { set: 'lexicon', word: each, k: 1 })).json.result.word).toBe(each);
  }
});

test('a slow reader gets the whole lexicon that it began, and one that vanishes harms nobody', async () => {
  const { folder, at } = copies('aa');
  // Far more than the sockets can hold, so that the server has to wait.
  const words = await respell(at('aa'), (all) => all.map((each) => each.repeat(40_000)));
  const client = await serving(folder);
  const route = '/api/runs/aa/lexicon?k=100';
  const [slow, vanishing] = await Promise.all([client.stream(route), client.stream(route)]);
  vanishing.destroy();
  expect((await client.get('/api/runs/aa/lookup?word=a')).status).toBe(200);

  fs.rmSync(at('aa'), { recursive: true });
  expect(await client.ids()).toEqual([]);
  expect(slow.complete).toBe(false);
  const lines = (await text(slow)).trimEnd().split('\n');
  expect(lines.map((line) => JSON.parse(line).word.slice(0, 7))).toEqual(words.map((each) => each.slice(0, 7)));
  await client.stop();
  expect(client.errors()).toBe('');
});

test("the user's code that trained a run is not run to serve it", async () => {
  const { folder, at } = copies();
  writeFiles(folder, {
    'probe.factory.ts': `import { writeFileSync } from 'node:fs';
writeFileSync(${JSON.stringify(at('ran'))}, '');
/** @factory Feature */
export class Probe { score(): number { return 1; } }`,
    'probe.infact': 'features = {Signal(name("wiki-topic")), Probe()}; model = LinearModel();',
    'rerank.config': 'dictfile=aa/dict.tsv\nwikisrc=aa/src.jsonl\nwikitrg=aa/en.jsonl\nminfreq=3\nspec=probe.infact\n',
  });
  fs.cpSync(project.at('aa'), at('aa'), { recursive: true });
  await project.train(at('out'), '-c', at('rerank.config'));
  fs.rmSync(at('ran'));

  const client = await serving(folder);
  const replies = await Promise.all([
    client.get('/api/runs/out%2Faa/lexicon'),
    client.ask('out/aa', 'analysis', { third: 'test' }),
    client.ask('out/aa', 'comparison', { before: 'out/aa' }),
    client.ask('out/aa', 'reasons', { set: 'lexicon', word }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect(replies[3].body).toMatch(/probe/i);
  expect(fs.existsSync(at('ran'))).toBe(false);
});
