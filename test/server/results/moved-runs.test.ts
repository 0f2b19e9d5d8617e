import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { translateText } from '../../../server/src/induction/experiments/translate-text';
import { createRunQueries } from '../../../server/src/results/queries/run-queries';
import { reviewSettingsOf } from '../../../server/src/results/review/open-review';
import { recordDecisions } from '../../../server/src/results/review/record-decisions';
import { readRunOrigin } from '../../../server/src/results/runs/history/run-origin';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { inCheckout } from '../../support/checkout';
import { refusal } from '../../support/input-files';
import { scratchFolder, writeFiles } from '../../support/scratch';
import { bitextFiles, toyBitext } from '../../support/toy-bitext';
import { corporaConfig, dictionaryText, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

test("a copied project's run names the copy's files, and else the original's", async () => {
  const original = scratchFolder({
    ...toyLanguage().files,
    'x.infact': 'features = {IdfRatio()}; model = LinearModel();',
  });
  await train(original, `${corporaConfig}spec=x.infact\n`);
  const copy = scratchFolder();
  fs.cpSync(original, copy, { recursive: true, filter: (file) => !file.endsWith('en.jsonl') });

  const { settings, inputs } = (await openRun(runFolder(copy))).record!;
  expect(settings.config).toMatchObject({
    dictfile: path.join(copy, 'dict.tsv'),
    wikitrg: path.join(original, 'en.jsonl'),
  });
  expect(Object.keys(inputs)).toContain(settings.config.dictfile);
});

const { files, pairs } = toyLanguage();
const [[word, gloss]] = pairs;
const ownFiles = { ...files, 'dict.tsv': dictionaryText(pairs.slice(1)) };
/** The same English text, with another language beside it. */
const backwards = (text: string) => text.replace(/[a-z]{7}\b/g, (each) => [...each].reverse().join(''));
const otherDictionary = dictionaryText(pairs.map(([foreign, english]) => [backwards(foreign), english]));
const otherText = backwards(files['src.jsonl']);
const read = (folder: string, name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
const queries = () => createRunQueries(() => ({}));

async function trained(config = corporaConfig, given: Record<string, string> = ownFiles) {
  const folder = scratchFolder(given);
  await train(folder, config);
  return folder;
}

function copyOf(original: string, changes: Record<string, string> = {}) {
  const copy = scratchFolder();
  fs.cpSync(original, copy, { recursive: true });
  writeFiles(copy, changes);
  return copy;
}

async function accept(run: string) {
  const settings = await reviewSettingsOf(await openRun(run), run);
  return recordDecisions(settings, { add: [{ word, kind: 'accepted', text: gloss }], remove: [] });
}

/** Rewrites the record as the first release wrote it, and with `C:\` paths if `root` has them. */
function asFirstRelease(folder: string, original: string, root = original) {
  const rules = root === original ? path : path.win32;
  const { fingerprints, ...record } = JSON.parse(read(folder, 'out/xx/run.json'));
  expect(fingerprints).toBeDefined();
  const text = JSON.stringify(record).replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => {
    const value: string = JSON.parse(quoted);
    return value.startsWith(original) ? JSON.stringify(rules.join(root, path.relative(original, value))) : quoted;
  });
  writeFiles(folder, { 'out/xx/run.json': text });
}

describe.each(['today', 'the first release', 'the first release on Windows'])('a run of %s', (age) => {
  function aged(original: string, changes: Record<string, string>) {
    const copy = copyOf(original, changes);
    if (age !== 'today') asFirstRelease(copy, original, age.endsWith('Windows') ? 'C:\\Users\\Ana\\toy' : original);
    return copy;
  }

  test("in a copied project writes to the copy's files, however they were edited", async () => {
    const original = await trained();
    const dictionary = dictionaryText([...pairs.slice(30).reverse(), ['new', 'word']]).replaceAll('\n', '\r\n');
    const copy = aged(original, {
      'dict.tsv': dictionary,
      'rerank.config': `# Edited\n${corporaConfig}seed=2\n`,
      'src.jsonl': `{"id":"new","text":"a new first document"}\n${files['src.jsonl']}`,
    });
    await accept(runFolder(copy));
    expect(read(copy, 'dict.tsv')).toBe(`${dictionary}${word}\t${gloss}\r\n`);
    expect(read(copy, 'xx.review.tsv')).toContain(word);
    expect(read(original, 'dict.tsv')).toBe(ownFiles['dict.tsv']);
    expect(fs.readdirSync(original)).not.toContain('xx.review.tsv');

    const again = runFolder(copyOf(copy));
    expect(await queries()['rerank/reviewProgress']({ runFolder: again })).toMatchObject({ counts: { reviewed: 1 } });
    const examples = await queries()['rerank/examples']({ runFolder: again, side: 'foreign', word });
    expect(examples.kind).toBe('text');
    expect(await readRunOrigin(runFolder(copy))).toMatchObject({
      params: { configFile: path.join(copy, 'rerank.config'), subdirectory: path.join(copy, 'out') },
    });
    const compared = await queries()['rerank/comparison']({ runFolder: again, before: runFolder(original) });
    expect(compared.setup).toMatchObject({ settings: [], inputs: [], sources: [] });
  });

  test('in another project neither shows nor writes its files, and says why', async () => {
    const review = `word\tdecision\tgloss or note\tdetails\n${word}\taccepted\ttheirs\t\n`;
    const other = aged(await trained(), { 'dict.tsv': otherDictionary, 'xx.review.tsv': review });
    const run = { runFolder: runFolder(other) };
    const why = expect.stringContaining('dict.tsv is another dictionary');

    expect(await refusal(accept(run.runFolder))).toMatchObject({ code: 'other-project', message: why });
    expect([read(other, 'dict.tsv'), read(other, 'xx.review.tsv')]).toEqual([otherDictionary, review]);
    const asked = queries();
    expect(await asked['rerank/reviewProgress'](run)).toMatchObject({
      fault: why,
      file: null,
      dictionary: null,
      counts: { new: 1, reviewed: 0 },
    });
    expect(await asked['rerank/dictionary'](run)).toMatchObject({ fault: why });
    expect(await asked['rerank/acceptedPairs'](run)).toEqual([]);
    await expect(asked['rerank/examples']({ ...run, side: 'foreign', word })).rejects.toThrow('another dictionary');
    expect(await translateText(run.runFolder, word, 1)).toMatchObject({
      glossary: [{ dictionary: [], induced: [gloss] }],
      warnings: [{ code: 'other-project' }],
    });
  });
});

test('a project that shares only the dictionary, or only the text, is another project', async () => {
  const original = await trained();
  const faultIn = async (changes: Record<string, string>, removed?: string) => {
    const other = copyOf(original, changes);
    if (removed) fs.rmSync(path.join(other, removed));
    return (await (await openRun(runFolder(other))).projectFault())?.code;
  };
  const naming = (from: string, to: string, text: string) => ({
    'rerank.config': corporaConfig.replace(from, to),
    [to]: text,
  });
  expect(await faultIn({ 'src.jsonl': otherText })).toBe('other-project');
  expect(await faultIn(naming('src.jsonl', 'b.jsonl', otherText), 'src.jsonl')).toBe('other-project');
  expect(await faultIn(naming('dict.tsv', 'b.tsv', otherDictionary), 'dict.tsv')).toBe('other-project');
  // A file that was only renamed is still the run's own.
  expect(await faultIn(naming('src.jsonl', 'b.jsonl', files['src.jsonl']), 'src.jsonl')).toBeUndefined();
  expect(await faultIn(naming('dict.tsv', 'b.tsv', files['dict.tsv']), 'dict.tsv')).toBeUndefined();
});

test("a copy that lacks its dictionary does not write to the original's", async () => {
  const original = await trained();
  const copy = copyOf(original);
  fs.rmSync(path.join(copy, 'dict.tsv'));
  await accept(runFolder(copy));
  expect(read(copy, 'xx.review.tsv')).toContain(word);
  expect(read(original, 'dict.tsv')).toBe(ownFiles['dict.tsv']);
});

test('where it was trained, a run keeps a replaced dictionary, unless the text is replaced too', async () => {
  const folder = await trained();
  writeFiles(folder, { 'dict.tsv': otherDictionary });
  expect(await (await openRun(runFolder(folder))).projectFault()).toBeUndefined();
  writeFiles(folder, { 'src.jsonl': otherText });
  expect(await (await openRun(runFolder(folder))).projectFault()).toMatchObject({ code: 'other-project' });
});

test('a run that is moved alone finds its project, unless that is on another system', async () => {
  const [original, elsewhere] = [await trained(), scratchFolder()];
  const copy = copyOf(original);
  fs.cpSync(runFolder(copy), path.join(copy, 'old/2025/xx'), { recursive: true });
  await accept(path.join(copy, 'old/2025/xx'));
  expect(read(copy, 'xx.review.tsv')).toContain(word);

  fs.cpSync(runFolder(original), runFolder(elsewhere), { recursive: true });
  const progress = () => queries()['rerank/reviewProgress']({ runFolder: runFolder(elsewhere) });
  expect((await progress()).file).toBe(path.join(original, 'xx.review.tsv'));
  asFirstRelease(elsewhere, original, 'C:\\Users\\Ana\\toy');
  expect((await progress()).counts.new).toBe(1);
  await expect(accept(runFolder(elsewhere))).rejects.toThrow(/was not moved with it|no longer exists/);
});

test('a run without a dictionary knows its project by the text', async () => {
  const { segments } = toyBitext();
  const texts = bitextFiles(segments, []);
  const original = await trained('parallelsrc=src.txt\nparalleltrg=trg.txt\n', texts);
  const faultWith = async (text: string) =>
    (await (await openRun(runFolder(copyOf(original, { 'src.txt': text })))).projectFault())?.code;
  expect(await faultWith(`a new first line\n${texts['src.txt']}`.replaceAll('\n', '\r\n'))).toBeUndefined();
  expect(await faultWith(texts['src.txt'].replaceAll(' ', 'q '))).toBe('other-project');
});

test("a copied project reruns its own master config, and not the original's", async () => {
  const stored = JSON.parse(read(inCheckout('test/fixtures/version-1'), 'reranking/speech/run.json'));
  const settings = { config: 'D:\\asr\\specs\\speech.infact' };
  const copy = scratchFolder({
    'specs/speech.infact': '',
    'out/a/run.json': JSON.stringify({ ...stored, settings, folder: 'D:\\asr\\out\\a' }),
    'specs/results/reranking/speech/run.json': JSON.stringify({ ...stored, settings }),
  });
  for (const run of ['out/a', 'specs/results/reranking/speech'])
    expect(await readRunOrigin(path.join(copy, run))).toMatchObject({
      configFile: path.join(copy, 'specs/speech.infact'),
    });
});
