import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import { readScoredFile } from '../../../server/src/inputs/babel/scored-file';
import { readBurstFile, readWordList } from '../../../server/src/inputs/babel/word-tables';
import { refusal, scratchFile } from '../../support/input-files';

/** Each foreign class as "members: english members=score ...". */
async function read(text: string) {
  const { foreignClasses, englishClasses, scores } = await readScoredFile(scratchFile(text));
  const cells = [...scores.column].map((id, cell) => `${englishClasses[id]}=${+scores.value[cell].toPrecision(5)}`);
  return foreignClasses.map((words, i) => `${words}: ${cells.slice(scores.start[i], scores.start[i + 1]).join(' ')}`);
}

test('reads ties, stars and exponents', async () => {
  expect(await read('<gato>\n   * [0.61] cat\n   [9.5E-4] dog kitten \n\n<nada>\n')).toEqual([
    'gato: cat=0.61 dog=0.00095 kitten=0.00095',
    'nada: ',
  ]);
});

test('endings do not leak from one prefix class to the next', async () => {
  expect(await read('<blanc {-o, -a}>\n   [0.5] white {-, -ness} black go {-es, -ing}\n')).toEqual([
    'blanco,blanca: white,whiteness=0.5 black=0.5 goes,going=0.5',
  ]);
});

test('a suffix class does not take the word before it as its stem', async () => {
  expect(await read('< {-, -im}posible>\n\t[0.5]  {-, -im}possible cat  {-re, -un}do dog {-x, -y}z\n')).toEqual([
    'posible,imposible: possible,impossible=0.5 cat=0.5 redo,undo=0.5 dog=0.5 xz,yz=0.5',
  ]);
});

test('punctuation can be a word', async () => {
  expect(await read('<<>\n [1] > { ] * | __proto__ a\u00a0b\n')).toEqual([
    '<: >=1 {=1 ]=1 *=1 |=1 __proto__=1 a\u00a0b=1',
  ]);
});

test('the kernel reads a line as the slower code does', async () => {
  const random = new Random(1);
  const pick = (items: string[]) => items[random.below(items.length)];
  const pieces = [
    'a',
    'é',
    'averyveryverylongword',
    ' ',
    ' ',
    '\t',
    ' {-, -s}',
    '{-re, -un}',
    '}',
    '{',
    '\v',
    '*',
    ']',
  ];
  const scores = ['0.25', '7', '1.', '6.69344E-4', '1e-05', '2e-12', '0.1234567890123', '0.12345678901234567'];
  const lines = Array.from({ length: 20_000 }, (_, i) => {
    const candidates = Array.from({ length: random.below(5) }, () => pick(pieces)).join('');
    return `${pick(['', '   ', '\t* '])}[${pick(scores)}] w${i % 9000}${candidates}${pick(['\n', '\r\n', '\r'])}`;
  });
  const text = `<a>\n${lines.join('')}`;
  // The kernel does not read a score with a sign.
  const [fast, slow] = [text, text.replaceAll('[', '[+')].map((each) => readScoredFile(scratchFile(each)));
  expect(JSON.stringify(await fast)).toBe(JSON.stringify(await slow));
  expect(await refusal(read(`${text}[0.5] \n`))).toMatchObject({ line: 20_002 });
});

test.each([
  ['[0.5] cat', 1, 'before the first'],
  ['<gato\n', 1, '">"'],
  ['<gato>\n [0.5] cat\n [0.', 3, '"[0."'],
  ['<gato>\n [high] cat', 2, '[score]'],
  ['<gato>\n [0.5]', 2, 'candidate after'],
  ['<gato>\n [0.5] white {-, -ne', 2, '"}"'],
  ['<gato>\n [0.5]  {-, -im', 2, '"}"'],
])('refuses %j at its line', async (text, line, cause) => {
  expect(await refusal(read(text))).toMatchObject({ line, message: expect.stringContaining(cause) });
});

test('reads word lists and burstiness tables', async () => {
  expect([...(await readWordList(scratchFile('9\tel\n\n3\t12\n')))]).toEqual([
    ['el', 9],
    ['12', 3],
  ]);
  expect(await readBurstFile(scratchFile('el\t1.5E-3\t0.25\t7\t8\t90\n'))).toEqual([
    { word: 'el', burstiness: 0.0015, idf: 0.25, count: 90 },
  ]);
});

test('a short or malformed row says what was expected', async () => {
  expect(await refusal(readBurstFile(scratchFile('a\t1\t1\t1\t1\t1\nb\t1\n')))).toMatchObject({
    line: 2,
    message: expect.stringContaining('6 tab-separated columns'),
  });
  expect((await refusal(readWordList(scratchFile('el\t9\n')))).message).toContain('number for the count');
});
