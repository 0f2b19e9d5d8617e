import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../server/src/base/input-error';
import { hashOf, tableOrder } from '../../../server/src/nbest/lists/summing-order';
import { refusal, scratchFile } from '../../support/input-files';
import { asLines, encode, encodeSet, setsFile, speechLists, type CandidateSet } from '../../support/nbest-files';
import { read } from './reading';

// prettier-ignore
const set: CandidateSet = {
  key: 'k',
  reference: ' año  nuevo\t😀',
  candidates: [
    { text: 'año', loss: 0.1, score: -2, features: [['twice'], ['__proto__', 0.5], ['twice', 2], [7, 3]] },
    { text: '', loss: 0, features: [['twice', 4], ['__proto_!']] },
  ],
};
const message = encodeSet(set);
const lines = asLines([message, message]);
const counted = Buffer.concat([message, message].flatMap((each) => [Buffer.from(String(each.length)), each]));

test('a set is read with its defaults, and repeated features add up', async () => {
  const { lists, features, batches } = await read(setsFile([set]));
  expect(lists).toEqual([
    { key: 'k', reference: set.reference, texts: ['año', ''], losses: [0.1, 0], baselineScores: [-2, 0] },
  ]);
  expect(features).toEqual([
    { twice: 3, ['__proto__']: 0.5, '(id 7)': 3 },
    { twice: 4, '__proto_!': 1 },
  ]);
  expect([...batches[0].setWeight!]).toEqual([3]);
});

test.each(
  Object.entries({
    plain: lines,
    'no last line end': lines.trimEnd(),
    'CRLF, blank lines and a byte-order mark': `\uFEFF${lines.replaceAll('\n', ' \r\n\r\n')}`,
    CR: lines.replaceAll('\n', '\r'),
    'UTF-16': Buffer.from(`\uFEFF${lines}`, 'utf16le'),
    'lengths in digits': counted,
    'lengths in digits, gzipped': gzipSync(counted),
  }),
)('the form is recognised: %s', async (_, content) => {
  const [expected, { lists, features }] = [await read(gzipSync(lines)), await read(content)];
  expect({ lists, features }).toEqual({ lists: expected.lists, features: expected.features });
});

test('a set may be longer than a chunk of the file', async () => {
  const candidates = [0, 1].map((loss) => ({ text: `${loss}`.repeat(1_500_001), loss }));
  const { lists } = await read(setsFile([set, { candidates }, set]));
  expect(lists.map(({ texts }) => texts[1].length)).toEqual([0, 1_500_001, 0]);
});

test('limits hold for each file, and a stream forgets its feature names', async () => {
  const sets = ['a', 'b', 'c'].map((name): CandidateSet => ({
    candidates: [{ text: '', loss: 0, features: [[name]] }, ...set.candidates],
  }));
  const file = scratchFile(setsFile(sets));
  const { batches } = await read('', {
    files: [file, file],
    maxSets: 2,
    maxCandidates: 1,
    setsInBatch: 1,
    batchesSharingNames: 3,
  });
  expect(batches.map(({ features }) => features.names.join(''))).toEqual(['ab', 'ab', 'ab', 'b']);
  expect(batches.map(({ loss }) => loss.length)).toEqual([1, 1, 1, 1]);
});

test('a missing loss is the word error rate, with a warning', async () => {
  const { lists, warnings } = await read(
    setsFile([{ reference: 'a b c d', candidates: [{ text: 'a x c d e' }, { text: 'b', loss: 9 }] }]),
  );
  expect(lists[0].losses).toEqual([0.5, 9]);
  expect(warnings).toMatchObject([{ code: 'no-loss' }]);
});

const withCandidate = (candidate: object) =>
  asLines([encodeSet({ candidates: [{ text: 'x', loss: 0, ...candidate }] })]);

test.each([
  ['cut short', asLines([message.subarray(0, -4)]), /cut short/],
  ['not base64', 'hello, world!\n', /not base64/],
  ['without candidates', asLines([encode([[1, 'key']])]), /no candidates/],
  ['of a model', asLines([encode([[7, 'PerceptronModelProtoReader()']])]), /a model/],
  ['with a loss that is no number', withCandidate({ loss: NaN }), /Candidate 1 has the loss NaN/],
  ['with an infinite feature', withCandidate({ features: [['f', Infinity]] }), /"f"/],
  ['in Latin-1', asLines([Buffer.from([0x1a, 1, 0xf1])]), /UTF-8/],
])('a line %s is refused by its number', async (_, line, cause) => {
  expect(await refusal(read(`${lines}\n${line}`))).toMatchObject({ line: 4, message: expect.stringMatching(cause) });
});

test('a file that is empty or cut short is refused', async () => {
  expect(await refusal(read(''))).toMatchObject({ code: 'no-sets' });
  expect((await refusal(read(counted.subarray(0, -3)))).message).toMatch(/Message 2 .* ends after/);
  const whole = setsFile(speechLists(200));
  const { line, message } = await refusal(read(whole.subarray(0, whole.length / 2)));
  expect(message).toContain('cut short');
  expect(line).toBeGreaterThan(50);
  expect(line).toBeLessThan(150);
});

test('no damage to a message is anything but an input error', async () => {
  const damage = fc.array(fc.tuple(fc.nat(message.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const damaged = Buffer.from(message);
      for (const [offset, byte] of changes) damaged[offset] = byte;
      await read(asLines([damaged])).catch((error) => expect(error).toBeInstanceOf(InputError));
    }),
    { numRuns: 300 },
  );
});

test("hashes and the order of a table are those that GCC's library gives", () => {
  expect(['', 'a', '3g_ng{año,b,c}'].map(hashOf)).toEqual([
    6142509188972423790n,
    4993892634952068459n,
    8546335117657460945n,
  ]);
  const squares = Array.from({ length: 16 }, (_, i) => i * i);
  expect(tableOrder(squares, (key, size) => key % [13, 29][size])).toEqual([
    225, 196, 169, 0, 1, 144, 4, 121, 9, 100, 16, 81, 25, 64, 36, 49,
  ]);
});
