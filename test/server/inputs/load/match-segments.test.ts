import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchSegments } from '../../../../server/src/inputs/load/match-segments';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { jsonLines, textSamples } from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { parallelOf } from '../../../support/reading';

const read = (files: Record<string, string>, names = ['a', 'b']) => parallelOf(files, {}, names);
const book = (verses: string, code = 'RUT') => `\\id ${code}\n\\c 1\n\\s1 Title\n\\p\n${verses}`;

/** Each segment's text lists the verses that it covers. */
function sideOf(ranges: number[][]) {
  const segments = ranges.map((numbers) => ({
    reference: '',
    text: numbers.join(' '),
    verses: numbers.map((n) => `RUT 1:${n}`),
  }));
  return { location: '', format: '', documents: [{ id: '', segments }] };
}

test('a range joins the verses of both sides, and a missing verse is counted', async () => {
  const a = book('\\v 1-2 a \\v 3 b \\v 4 c \\v 5a d \\v 5b e \\v 6 f');
  const b = book('\\v 1 A \\v 2-3 B \\v 5 D \\v 6 \\v 7 G');
  expect(await read({ a, b })).toMatchObject({
    rows: ['a b=A B', 'd e=D'],
    references: ['RUT 1:1-3', 'RUT 1:5'],
    notes: [{ code: 'skipped-unmatched', message: expect.stringContaining('2 segments') }],
  });
});

test('books are matched by their codes, whatever their names and formats', async () => {
  const files = { 'a/1.sfm': book('\\v 1 x', 'JON'), 'a/2.sfm': book('\\v 2 y'), 'b/1.usx': textSamples.USX };
  expect(await read(files)).toMatchObject({ format: 'USFM and USX', rows: ['y=Olu wen.'] });
});

test("eBible's lines are matched by vref.txt", async () => {
  const files = {
    'vref.txt': 'RUT 1:1\nRUT 1:2\nRUT 2:1\nRUT 2:2\n',
    'a.txt': 'a\nb\n<range>\n\n',
    'b.txt': '\nB\nC\nD\n',
    c: book('\\v 1 A'),
  };
  expect(await read(files, ['a.txt', 'b.txt'])).toMatchObject({ rows: ['b=B C'], references: ['RUT 1:2-2:1'] });
  expect((await read(files, ['a.txt', 'c'])).rows).toEqual(['a=A']);
});

test.each<[string, Record<string, string>, string[]]>([
  ['lines, with blank ones', { a: 'a\n\nc\n\n\n', b: 'A\nB\nC' }, ['a=A', 'c=C']],
  ['lines with a range', { a: 'a\n<range>\nc', b: 'A\nB\nC' }, ['a=A B', 'c=C']],
  ['files of the same name', { 'a/1': 'a\n\n', 'a/2': 'b', 'b/1': 'A', 'b/2': 'B' }, ['a=A', 'b=B']],
  [
    'ids',
    { a: jsonLines({ id: 'x', text: 'a' }, { id: 'y', text: 'b' }), b: jsonLines({ id: 'y', text: 'B' }) },
    ['b=B'],
  ],
])('matches %s', async (_, files, rows) => {
  expect((await read(files)).rows).toEqual(rows);
});

test.each([
  [{ a: 'a\nb\nc\n', b: 'A\nB\n' }, 'unequal-lines', /has 3 lines, but .* has 2/],
  [{ a: book('\\v 1 a'), b: 'A' }, 'not-parallel', /without verse numbers/],
  [{ a: book('\\v 1 a'), b: book('\\v 1 A', 'JON') }, 'not-parallel', /RUT 1:1 and JON 1:1/],
])('refuses %j', async (files, code, message) => {
  expect(await refusal(read(files))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('English on the foreign side is warned of', async () => {
  expect((await read({ a: 'it is the leaf', b: 'olu tepi' })).codes).toEqual(['swapped-sides']);
});

test('however two sides group their verses, they are cut wherever both are', () => {
  const rangesOf = (cuts: boolean[]) =>
    cuts.reduce<number[][]>(
      (ranges, isCut, i) => (isCut ? [...ranges, [i + 1]] : ranges.with(-1, [...ranges.at(-1)!, i + 1])),
      [[0]],
    );
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), fc.boolean()), { maxLength: 20 }), (cuts) => {
    const [foreign, english] = [0, 1].map((side) => sideOf(rangesOf(cuts.map((pair) => pair[side]))));
    const texts = rangesOf(cuts.map(([one, other]) => one && other)).map((numbers) => numbers.join(' '));
    expect(matchSegments({ foreign, english }, new Reading())).toMatchObject(
      texts.map((text) => ({ text, translation: text })),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
