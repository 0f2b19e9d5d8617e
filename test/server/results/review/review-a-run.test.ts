import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Decision, ExportScope } from '../../../../server/src/protocol/review';
import { describeUnranked } from '../../../../server/src/protocol/text-coverage';
import { ExampleFinder } from '../../../../server/src/results/queries/example-finder';
import { exportDictionary } from '../../../../server/src/results/review/export-dictionary';
import { firstSentences } from '../../../../server/src/results/review/first-sentences';
import { ReviewOpener } from '../../../../server/src/results/review/open-review';
import { recordDecisions } from '../../../../server/src/results/review/record-decisions';
import { relatedForms } from '../../../../server/src/results/review/related-forms';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { scratchFolder } from '../../../support/scratch';
import { bitextFiles, toyBitext, withDictionary } from '../../../support/toy-bitext';
import { dictionaryText, toyLanguage } from '../../../support/toy-language';
import { runFolder, train } from '../../../support/training';

const toy = toyBitext();
const unknown = toy.pairs.filter((_, i) => i % 3 === 0);
const [compound] = toy.compounds;
const name = { text: 'ruben', translation: 'ruben' };
const files = bitextFiles([...toy.segments, name, name], [...toy.pairs.filter((_, i) => i % 3 !== 0), compound]);

async function open(folder: string) {
  return new ReviewOpener().open(await openRun(runFolder(folder)), runFolder(folder));
}

async function trainedProject() {
  const folder = scratchFolder(files);
  const summary = await train(folder, withDictionary);
  const reviewed = await open(folder);
  const decide = (...add: Decision[]) => recordDecisions(reviewed.settings, { add, remove: [] });
  return { folder, summary, reviewed, decide };
}

test('the list has the unknown words, the frequent ones first, and follows the decisions', async () => {
  const { folder, summary, reviewed, decide } = await trainedProject();
  const list = reviewed.list('new');
  expect(list).toEqual(expect.arrayContaining(unknown.map(([word]) => word)));
  expect(list).not.toContain(compound[0]);
  expect(reviewed.list('same')).toEqual(['ruben']);
  const [first, second, third] = list.map((word) => reviewed.word(word));
  expect(first.frequency).toBeGreaterThan(5 * reviewed.word(list.at(-1)!).frequency!);
  expect(relatedForms(reviewed, `wa${compound[0]}`)[0]).toMatchObject({
    word: compound[0],
    gloss: { source: 'dictionary' },
  });
  const tokens = files['src.txt'].trim().split(/\s+/);
  expect(summary.coverage).toMatchObject({
    text: { tokens: tokens.length },
    dictionary: { tokens: tokens.filter((word) => !list.includes(word) && word !== 'ruben').length },
    rare: { words: 0 },
  });

  await decide(
    { word: first.word, kind: 'accepted', text: 'Own Gloss' },
    { word: second.word, kind: 'rejected', text: second.gloss!.text },
    { word: third.word, kind: 'later', text: '' },
  );
  const now = await open(folder);
  expect(now.progress()).toMatchObject({
    counts: { new: list.length - 2, later: 1, reviewed: 1 },
    coverage: { reviewed: { words: 1, tokens: first.frequency } },
  });
  expect(now.word(first.word)).toMatchObject({ dictionary: [], gloss: { text: 'Own Gloss', source: 'reviewed' } });
  expect(now.word(second.word).gloss?.text).not.toBe(second.gloss?.text);
  const surest = now.surestSuggestions('new', 0.5).map(({ word }) => word);
  expect(surest.length).toBeGreaterThan(10);
  expect(surest).not.toContain(second.word);
});

test('training learns from a review, judges the same held-out words by the dictionary alone, and drops rejected pairs', async () => {
  const { folder, summary, reviewed, decide } = await trainedProject();
  const heldOut = async () => {
    const { words, translations } = (await (await openRun(runFolder(folder))).rankings('blind'))!;
    return { words, translations };
  };
  const before = await heldOut();
  const [[rejectedWord, rejectedGloss], ...accepted] = unknown;
  await decide(
    { word: rejectedWord, kind: 'rejected', text: rejectedGloss },
    { word: before.words[0], kind: 'accepted', text: reviewed.word(before.words[0]).candidates.at(-1)!.gloss },
    ...accepted.map(([word, text]): Decision => ({ word, kind: 'accepted', text })),
  );
  fs.rmSync(path.join(folder, 'out'), { recursive: true });
  const again = await train(folder, withDictionary);

  expect(await heldOut()).toEqual(before);
  expect(again.lexicon?.notInDictionary).toBe(summary.lexicon!.notInDictionary - accepted.length);
  expect(again.coverage).toMatchObject({
    dictionary: summary.coverage!.dictionary,
    reviewed: { words: accepted.length },
  });
  const { candidates } = (await (await open(folder)).run.ranking('lexicon', rejectedWord, 100))!;
  expect(candidates.length).toBeGreaterThan(0);
  expect(candidates.map(({ word }) => word)).not.toContain(rejectedGloss);
});

test('an export has an example for each entry, LIFT has only what is new, and no input is written over', async () => {
  const { folder, decide } = await trainedProject();
  const [[word, gloss], [knownWord, knownGloss]] = [unknown[0], toy.pairs[1]];
  const write = async (name: string, scope: ExportScope = 'reviewed') => {
    await exportDictionary(await open(folder), path.join(folder, name), scope);
    return fs.readFileSync(path.join(folder, name), 'utf8');
  };
  await expect(write('new.lift')).rejects.toThrow('nothing to export');
  await decide({ word, kind: 'accepted', text: gloss }, { word: knownWord, kind: 'accepted', text: knownGloss });

  const lift = await write('new.lift');
  expect(lift.match(/<entry /g)).toHaveLength(1);
  expect(lift).toMatch(new RegExp(`<example[^]*${word}[^]*<translation[^]*${gloss}`));
  expect((await write('new.tsv')).trim().split('\n')).toHaveLength(3);
  expect(await write('all.csv', 'all')).toMatch(/ruben,ruben,not reviewed/);
  fs.linkSync(path.join(folder, 'dict.tsv'), path.join(folder, 'other-name.tsv'));
  for (const input of ['dict.tsv', 'other-name.tsv', 'xx.review.tsv'])
    await expect(write(input)).rejects.toThrow('Training reads this file');
  await expect(write('new.pdf')).rejects.toThrow('.lift');
});

test('a run from comparable text says what it left unranked, knows glosses of several words, and finds examples', async () => {
  const language = toyLanguage();
  const [[word], [other, otherGloss], ...known] = language.pairs;
  const folder = scratchFolder({ ...language.files, 'dict.tsv': dictionaryText([[word, 'tax collector'], ...known]) });
  fs.appendFileSync(path.join(folder, 'src.jsonl'), `\n${JSON.stringify({ id: 'extra', text: 'zzyzx qqat zzyzx' })}\n`);
  const { coverage } = await train(folder, 'dictfile=dict.tsv\nwikisrc=src.jsonl\nwikitrg=en.jsonl\nminfreq=3\n');
  expect(describeUnranked(coverage!)).toMatch(/^Not ranked: 2 of .* 2 seen fewer than 3 times/);
  const reviewed = await open(folder);
  expect(await reviewed.run.ranking('lexicon', word, 1)).toMatchObject({
    inDictionary: true,
    translations: ['tax collector'],
  });
  expect(reviewed.list('new').concat(reviewed.list('same'))).toEqual([other]);
  expect((await firstSentences(reviewed.settings, ['Qqat', otherGloss + 'x'])).get('qqat')?.text).toBe(
    'zzyzx qqat zzyzx',
  );

  const finder = new ExampleFinder();
  const [first, second] = await Promise.all(
    [0, 3].map((offset) => finder.find(reviewed.settings, 'foreign', other, { offset })),
  );
  expect(first).toMatchObject({ hasMore: true, lines: { length: 3 } });
  expect(second).toMatchObject({ lines: { length: 3 } });
  expect(second).not.toEqual(first);
});
