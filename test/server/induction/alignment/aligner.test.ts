import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { alignToPharaoh } from '../../../../server/src/induction/alignment/pharaoh';
import { Dictionary } from '../../../../server/src/inputs/dictionary/dictionary';
import { toyBitext } from '../../../support/toy-bitext';

async function align(segments: { text: string; translation: string }[], dictionary?: Dictionary) {
  const referenced = segments.map((segment, i) => ({ ...segment, reference: `${i + 1}` }));
  return alignToPharaoh(referenced, dictionary, inlineWorkers, () => {});
}

async function shareFound({ segments }: ReturnType<typeof toyBitext>, dictionary?: Dictionary) {
  const found = (await align(segments, dictionary)).lines.map((line) => line.split(' '));
  const right = segments.flatMap(({ links }, i) => links.filter((link) => found[i].includes(link))).length;
  // A particle may be linked or not.
  const offered = found.flatMap((links, i) =>
    links.filter((link) => segments[i].translation.split(' ')[Number(link.split('-')[1])]?.length > 3),
  );
  return { recall: right / segments.flatMap(({ links }) => links).length, precision: right / offered.length };
}

test('the true links are found across affixes and another word order', async () => {
  const { recall, precision } = await shareFound(toyBitext());
  expect(recall).toBeGreaterThan(0.85);
  expect(precision).toBeGreaterThan(0.85);
});

test('a dictionary helps on a text that is too short to align by itself', async () => {
  const toy = toyBitext({ segments: 12 });
  expect((await shareFound(toy, new Dictionary(toy.pairs))).recall).toBeGreaterThan((await shareFound(toy)).recall);
});

test('a segment that is empty or very long has no links, and the others keep theirs', async () => {
  const { segments } = toyBitext({ segments: 40 });
  const odd = [
    { text: '', translation: 'a' },
    { text: 'a', translation: '' },
    { text: 'a '.repeat(5000), translation: 'b' },
  ];
  const { lines, skipped } = await align([...odd, ...segments]);
  expect(lines.map((line) => line !== '')).toEqual([false, false, false, ...segments.map(() => true)]);
  expect(skipped.map(({ reference }) => reference)).toEqual(['3']);
  expect((await align(odd.slice(0, 2))).lines).toEqual(['', '']);
});
