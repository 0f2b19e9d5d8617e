import { expect, test } from 'vitest';
import { createTranslator, translateWhole } from '../../../server/src/induction/experiments/translate-text';
import { Dictionary } from '../../../server/src/inputs/dictionary/dictionary';
import type { Decision } from '../../../server/src/protocol/review';
import { experimentTable } from '../../../server/src/results/export/experiment-table';
import { formatExperiment } from '../../../server/src/results/export/format-experiment';
import { lookupIndexOf } from '../../../server/src/results/queries/lexicon';
import { Review } from '../../../server/src/results/review/decisions';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFolder } from '../../support/scratch';

const ranked = '<cantaba>\n\t[2] sang\n\t[1] sung\n<gata>\n\t[1] pet\n';
const dictionary = new Dictionary(
  Object.entries({ gato: 'cat', gatoso: 'catty', cantor: 'singer', sol: 'sun', 1234: 'number', किताब: 'book' }),
);

async function gloss(text: string, decisions: Decision[] = []) {
  const folder = scratchFolder({ 'test.reranked.scored': ranked });
  const run = await openRun(folder);
  const users = { dictionary, review: new Review(decisions), warnings: [] };
  return translateWhole(createTranslator(run, await lookupIndexOf(run, folder), users, 1), text);
}

const firstLine = async (...args: Parameters<typeof gloss>) => formatExperiment(await gloss(...args)).split('\n')[0];

test.each([
  ['a dictionary word', 'Gatote', '[~gato: cat]'],
  ['the longest shared start, even if it is induced', 'cantaban', '{~cantaba: sang}'],
  ['a dictionary word among equals', 'cante', '[~cantor: singer]'],
  ['a word with vowel signs', 'किताबें', '[~किताब: book]'],
  ["nothing in place of a word's own translation", 'gata', '{pet}'],
  ['nothing for fewer than four letters', 'soles', '[?]'],
  ['nothing for less than half of the word', 'gatopardismo', '[?]'],
])('the fallback takes %s', async (_, word, expected) => {
  expect(await firstLine(word)).toBe(`${word} ${expected}`);
});

test('a number is no form of another', async () => {
  expect(await firstLine('12345')).not.toContain('~');
});

test('the fallback follows the review', async () => {
  const decisions: Decision[] = [
    { word: 'perro', kind: 'accepted', text: 'dog' },
    { word: 'cantaban', kind: 'rejected', text: 'sang' },
    { word: 'gatona', kind: 'name', text: '' },
  ];
  expect(await firstLine('perros cantaban Gatona', decisions)).toBe(
    'perros [~perro: dog] cantaban {~cantaba: sung} Gatona [?]',
  );
});

test('a guess is kept apart in the JSON, the coverage and the table', async () => {
  const result = await gloss('gato gatote gatote zzz');
  const sameStart = { word: 'gato', dictionary: ['cat'], induced: [] };
  expect(result.glossary[1]).toEqual({ word: 'gatote', dictionary: [], induced: [], sameStart });
  expect(result.coverage.tokens).toEqual({ total: 4, dictionary: 1, induced: 0, unknown: 3, sameStart: 2 });
  expect(formatExperiment(result)).toMatch(/~same start +unknown\ntokens +4 +25.0% +0.0% +50.0% +25.0%/);
  expect(experimentTable(result, 'csv')).toContain('gatote,,,gato,cat,');
});
