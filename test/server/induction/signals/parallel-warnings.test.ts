import path from 'node:path';
import { expect, test } from 'vitest';
import { readParallelText } from '../../../../server/src/induction/signals/parallel/read-parallel-text';
import { scratchFolder } from '../../../support/scratch';
import { bitextFiles, parallelConfig, toyBitext } from '../../../support/toy-bitext';
import { load } from '../../../support/training';

const { segments } = toyBitext();
const texts = segments.map(({ text }) => text);
const translations = segments.map(({ translation }) => translation);

async function read(foreign: string[], translated: string[]) {
  const folder = scratchFolder(bitextFiles(foreign.map((text, i) => ({ text, translation: translated[i] }))));
  const { settings } = await load(folder, parallelConfig);
  return readParallelText(settings, { foreign: path.join(folder, 'src.txt'), english: path.join(folder, 'trg.txt') });
}

test('a sound text has no warnings', async () => {
  expect((await read(texts, translations)).warnings).toEqual([]);
});

test.each([
  ['early', texts, [...translations.toSpliced(120, 1), 'fin']],
  ['late', [...texts.toSpliced(120, 1), 'mwisho'], translations],
])('translations that are one line too %s are reported where that starts', async (how, foreign, translated) => {
  const { warnings } = await read(foreign, translated);
  expect(warnings).toMatchObject([{ code: 'slipped-segments', message: expect.stringContaining(`too ${how}`) }]);
  expect(Math.abs(warnings[0].line! - 121)).toBeLessThan(4);
});

test('two texts that do not translate each other are reported', async () => {
  expect((await read(texts, translations.toReversed())).warnings[0]).toMatchObject({ code: 'slipped-segments' });
});

test('a segment whose sides differ wildly in length is reported, and kept', async () => {
  const text = await read(texts.with(49, 'kamana'), translations.with(49, 'bodela '.repeat(60)));
  expect(text.warnings).toMatchObject([{ code: 'unequal-segments', line: 50 }]);
  expect(text.segments).toHaveLength(texts.length);
});

test('a very long segment is skipped and counted, and a text of only such segments is refused', async () => {
  const long = 'kamana '.repeat(5000);
  const text = await read(texts.with(9, long), translations.with(19, long));
  expect(text.warnings).toMatchObject([{ code: 'long-segments', line: 10, message: expect.stringContaining('2 of') }]);
  expect(text.segments).toHaveLength(texts.length - 2);
  await expect(read([long], [long])).rejects.toMatchObject({ problems: [{ code: 'long-segments' }] });
});
