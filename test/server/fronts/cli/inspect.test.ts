import path from 'node:path';
import { expect, test } from 'vitest';
import { liftOf, largeLift, twoLanguageLift } from '../../../support/dictionaries';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

const lift = liftOf({ maji: { en: 'water', fr: 'eau' }, kula: { en: 'to eat' }, 'mtoto mchanga': { en: 'baby' } });
const project = {
  'rerank.config': 'dictfile=words.lift\nwikisrc=sw.usfm\nwikitrg=en.usfm\n',
  'words.lift': lift,
  'sw.usfm': '\\id JON\n\\c 1\n\\p\n\\v 1 Maji\\f + \\ft note\\f* mengi.\n\\v 2 Maji tu.\n',
  'en.usfm': '\\id JON\n\\c 1\n\\p\n\\v 1-2 Much water. Only water.\n',
};

const run = (command: string, files: Record<string, string> = {}) =>
  rerank(command.split(' '), { cwd: scratchFolder({ ...project, ...files }) });
const json = async (command: string, files?: Record<string, string>) =>
  JSON.parse((await run(`${command} --json`, files)).stdout);

test('inspect dictionary prints the totals and first pairs, and says what it chose and skipped', async () => {
  const { code, stdout, stderr } = await run('inspect dictionary words.lift');
  expect(stdout).toBe('LIFT: 3 entries, 2 pairs\n  maji = water\n  kula = eat\n');
  expect(stderr).toMatch(/^words\.lift: hint: .*"en".*"fr".* glossLanguage \(--gloss-language\) /);
  expect(stderr).toMatch(/^words\.lift:\d+: warning: Skipped .*"mtoto mchanga"/m);
  expect(code).toBe(0);
  expect(await json('inspect dictionary words.lift --gloss-language fr')).toMatchObject({
    format: 'LIFT',
    pairs: [['maji', 'eau']],
    choices: { glossLanguage: ['en', 'fr'] },
  });
});

test('inspect text counts the words, and no markup', async () => {
  expect((await run('inspect text sw.usfm')).stdout).toMatch(
    /^USFM: 1 document, .*4 words.*\n {2}JON 1:1 {2}Maji mengi/,
  );
  const { format, documents, counts } = await json('inspect text sw.usfm');
  expect([format, documents, counts]).toEqual(['USFM', 1, { maji: 2, mengi: 1, tu: 1 }]);
  expect((await json('inspect text a.txt --extra-letters 7', { 'a.txt': 'ka7a' })).counts).toEqual({ ka7a: 1 });
});

test('inspect parallel takes two paths, or one that holds both sides', async () => {
  expect((await run('inspect parallel sw.usfm en.usfm')).stdout).toContain(
    '  JON 1:1-2  Maji mengi. Maji tu.  =  Much water. Only water.\n',
  );
  const { segments } = await json('inspect parallel both.txt', { 'both.txt': 'Ni maji ||| It is water\n' });
  expect(segments).toEqual([['Ni maji', 'It is water']]);
});

test('inspect refuses a file that it cannot use, and asks for the kind of a bare path', async () => {
  expect(await run('inspect text a.pdf --json', { 'a.pdf': '%PDF-1.7' })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^a\.pdf: error: This is a PDF\./),
  });
  expect(await run('inspect words.lift')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('dictionary, text or parallel'),
  });
});

test("check summarises each of a config's inputs", async () => {
  const { code, stdout } = await run('check rerank.config');
  expect(stdout.split('\n').filter((line) => /^\S/.test(line))).toEqual([
    'words.lift (dictfile) is read as LIFT: 3 entries, 2 pairs',
    expect.stringMatching(/^sw\.usfm \(wikisrc\) is read as USFM: .*2 verses/),
    expect.stringMatching(/^en\.usfm \(wikitrg\) is read as USFM: /),
    expect.stringMatching(/^words\.lift: hint: The dictionary has only 2 word pairs/),
    expect.stringMatching(/^sw\.usfm: hint: This text has only 4 words/),
    expect.stringMatching(/^en\.usfm: hint: This text has only 4 words/),
    '0 errors and 0 warnings in 1 file.',
  ]);
  expect(stdout).toMatch(/\n {2}maji = water\n[^]*\n {2}Note: Skipped /);
  expect(code).toBe(0);
});

test('check reports an unusable file at its path in the config', async () => {
  const files = { 'words.lift': twoLanguageLift, 'en.usfm': '%PDF-1.7' };
  const { code, stdout } = await run('check rerank.config --json', files);
  const { diagnostics, inputs } = JSON.parse(stdout);
  const unusable = { severity: 'error', code: 'unusable-file' };
  expect(diagnostics).toMatchObject([
    { ...unusable, line: 1, column: 10, message: expect.stringMatching(/^words\.lift: .*Set glossLanguage/) },
    { ...unusable, line: 3, column: 9, message: expect.stringMatching(/^en\.usfm: This is a PDF/) },
  ]);
  expect(path.basename(diagnostics[0].file)).toBe('rerank.config');
  expect(inputs).toMatchObject([{ key: 'wikisrc', format: 'USFM' }]);
  expect(code).toBe(1);
});

test('check warns of a text in Zawgyi once, at the path of the text', async () => {
  const { diagnostics } = await json('check rerank.config', { 'sw.usfm': '\u1031\u1000\u102c '.repeat(5) });
  expect(diagnostics).toMatchObject([{ line: 2, severity: 'warning', code: 'unusable-file' }]);
});

test('check reads only the start of a large file, and inspect all of it', async () => {
  const files = { 'words.lift': largeLift(40_000) };
  const [look] = (await json('check rerank.config', files)).inputs;
  expect(look.isPartial).toBe(true);
  expect(look.totals.entries).toBeLessThan(30_000);
  expect(await json('inspect dictionary words.lift', files)).toMatchObject({
    isPartial: false,
    totals: { entries: 40_000 },
  });
});
