import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import type { ListSource } from '../../../server/src/nbest/lists/read-lists';
import { convertLists } from '../../../server/src/nbest/run/convert-lists';
import { refusal, scratchFile } from '../../support/input-files';
import { setsFile } from '../../support/nbest-files';
import { read } from './reading';

const moses = `0 ||| el niño come ||| LM0= -12.5 TM0= -1 -2 ||| -3.5
0 ||| el niño ||| LM0= -8 TM0= -3 -4 ||| -4
1 |||  ||| LM0= 0 TM0= 0 0 ||| -1e1 ||| 0-0
`;
const references = (...contents: string[]) => ({ references: contents.map((each) => scratchFile(each, 'references')) });
const costs = (...contents: string[]) => ({ costs: contents.map((each) => scratchFile(each, 'costs')) });
const json = (...objects: unknown[]) => objects.map((each) => `${JSON.stringify(each)}\n`).join('');

describe('Moses', () => {
  test('an id is a line of the references, and the loss is 1 - BLEU', async () => {
    const { lists, features, warnings } = await read(moses, references('el niño come\nsí\n'));
    expect(lists).toMatchObject([
      { key: '0', texts: ['el niño come', 'el niño'], baselineScores: [-3.5, -4], losses: [0, 1 - Math.exp(-0.5)] },
      { key: '1', reference: 'sí', texts: [''], baselineScores: [-10], losses: [1] },
    ]);
    expect(features[0]).toEqual({ LM0: -12.5, TM0_1: -1, TM0_2: -2, baseline_score: -3.5 });
    expect(warnings).toEqual([]);
  });

  test.each([
    ['d: 0 lm: -4 tm: 1 2', { d: 0, lm: -4, tm_1: 1, tm_2: 2 }],
    ['Glue=3 pp_a~== 2', { Glue: 3, 'pp_a~=': 2 }],
    ['-1.5 2', { feature_1: -1.5, feature_2: 2 }],
    ['', {}],
  ])('features may be written as %j', async (field, expected) => {
    const { lists, features } = await read(`0 ||| a |0-1| b | c |2-2| ||| ${field} ||| 1`);
    expect([lists[0].texts, features]).toEqual([['a b | c'], [{ ...expected, baseline_score: 1 }]]);
  });

  test.each(
    Object.entries({
      gzip: gzipSync(moses),
      'CRLF, blank lines and a byte-order mark': `\uFEFF\r\n${moses.replaceAll('\n', ' \r\n\r\n')}`,
      CR: moses.replaceAll('\n', '\r'),
      'UTF-16': Buffer.from(`\uFEFF${moses}`, 'utf16le'),
    }),
  )('the form is recognised: %s', async (_, content) => {
    expect((await read(content)).lists).toEqual((await read(moses)).lists);
  });

  test('a list may skip an id, and have several references, another metric and limits', async () => {
    const source = { ...references('a\nb\nx y\n', 'a\nb\nx y z w\n', 'a\nb\n\n'), metric: 'wer' } as const;
    const list = '2 ||| x y z ||| ||| 0\n2 ||| x ||| ||| 0';
    const { lists, warnings } = await read(list, { ...source, maxCandidates: 1 });
    expect(lists).toMatchObject([{ reference: 'x y', otherReferences: ['x y z w'], losses: [0.25] }]);
    expect(warnings[0]).toMatchObject({ code: 'unused-references', file: source.references[0], line: 1 });
  });
});

describe('Kaldi', () => {
  test('hypotheses are ordered by their numbers, and costs and references are found by id', async () => {
    const { lists, features, warnings } = await read('sp-1-1 a b\nsp-1-10\nsp-2-1 c\nsp-1-2\ta c\n', {
      ...references('sp-2 c\nsp-1 a c\n'),
      ...costs('sp-2-1 4\nsp-1-1 1\nsp-1-2 2\nsp-1-10 3 \n', 'sp-1-1 .5\nsp-1-2 1\nsp-1-10 1\nsp-2-1 1\n'),
    });
    expect(lists).toMatchObject([
      { key: 'sp-1', texts: ['a b', 'a c', ''], losses: [0.5, 0, 1], baselineScores: [-1.5, -3, -4] },
      { key: 'sp-2', losses: [0] },
    ]);
    expect([features[0], warnings]).toEqual([{ cost_1: 1, cost_2: 0.5 }, []]);
  });

  test('one file of references serves every list, and several are divided among them', async () => {
    const files = [scratchFile('u-1 a'), scratchFile('v-1 b')];
    for (const source of [references('u a\nv b'), references('u a', 'v b')]) {
      const { lists, warnings } = await read('', { files, ...source });
      expect([lists.map(({ reference }) => reference), warnings]).toEqual([['a', 'b'], []]);
    }
  });
});

describe('JSON Lines', () => {
  const hypotheses = [
    { text: 'a b', score: -1 },
    { text: ' a ', score: -2 },
  ];
  test.each([
    ['a set on each line', json({ id: 7, reference: 'a', hypotheses })],
    ['strings with scores', json({ key: '7', refs: ['a'], hyps: ['a b', 'a'], scores: [-1, -2] })],
    ['a hypothesis on each line', json(...hypotheses.map((each) => ({ id: 7, ref: 'a', ...each })))],
    ['a reference on the last line only', json({ id: 7, ...hypotheses[0] }, { id: 7, ref: 'a', ...hypotheses[1] })],
  ])('%s', async (_, content) => {
    expect((await read(content)).lists).toMatchObject([
      { key: '7', reference: 'a', texts: ['a b', 'a'], losses: [1, 0], baselineScores: [-1, -2] },
    ]);
  });

  test('a loss that is given needs no reference, and only "features" are features', async () => {
    const content = json({ hypotheses: [{ text: 'a', loss: 3, wer: 3, features: { lm: 1, tm: [2, 3] } }] });
    const { lists, features, warnings } = await read(content, { referencesOption: 'refs' });
    expect([lists[0].losses, features, warnings]).toEqual([[3], [{ lm: 1, tm_1: 2, tm_2: 3 }], []]);
  });

  test.each(['1 cat\na dog\n', '2 a dog\n1 1 cat\n'])('references are found by order or by id: %j', async (file) => {
    const { lists } = await read(json({ id: 1, hyps: ['cat'] }, { id: 2, hyps: ['dog'] }), references(file));
    expect(lists.map(({ reference }) => reference)).toEqual(['1 cat', 'a dog']);
  });
});

const first = '0 ||| a ||| f= 1 ||| 0\n';
const set = json({ id: 'x', hyps: ['a'] });
type Case = [content: string, place: string, cause: RegExp, source?: () => Partial<ListSource>];

test.each<Case>([
  ['\nplain text\n', 'input.txt:2', /does not start an n-best list/],
  [`${first}0 ||| a ||| f= 1`, 'input.txt:2', /Expected 4 fields.* found 3/],
  [`${first}0 ||| a ||| f= 1 ||| -0,5`, 'input.txt:2', /the score.*"-0,5".*decimal point/],
  [`${first}0 ||| a ||| f= -inf ||| 0`, 'input.txt:2', /a value of "f".*"-inf"/],
  [`${first}0 ||| a ||| f= g= 1 ||| 0`, 'input.txt:2', /"f" has no value/],
  [`${first}1 ||| a ||| ||| 0\n${first}`, 'input.txt:3', /"0" was already used on line 1/],
  [`${first}1 ||| a ||| ||| 0`, 'input.txt:2', /line 2 of .* ends after line 1/, () => references('a\n')],
  [first, 'input.txt:1', /no reference.* as refs/, () => ({ referencesOption: 'refs' })],
  ['u-1 a\nu b', 'input.txt:2', /such as "utterance-1"/],
  ['u-1 a\nu-1 b', 'input.txt:2', /also starts line 1/],
  ['u-1 a\nu-2 b', 'input.txt:2', /no cost for "u-2"/, () => costs('u-1 1')],
  ['u-1 a', 'costs:2', /the cost.*"x"/, () => costs('\nu-1 x')],
  ['u-1 a\nv-1 b', 'input.txt:2', /starts with the id "v"/, () => references('u a')],
  ['u-1 a', 'references:2', /also starts line 1/, () => references('u a\nu b')],
  [first, 'input.txt:undefined', /go with Kaldi's lists/, () => costs('u-1 1')],
  [`${set}{"id": "y",`, 'input.txt:2', /one whole JSON object/],
  ['[\n{}]', 'input.txt:1', /not an array/],
  [set + set, 'input.txt:2', /also has the id "x"/],
  [set + json({ text: 'a' }), 'input.txt:2', /Expected "hypotheses"/],
  [json({ hyps: [] }), 'input.txt:1', /one or more/],
  [json({ hyps: ['a'], scores: [1, 2] }), 'input.txt:1', /1 "scores"/],
  [json({ hyps: ['a', 'b'], scores: [-1, null] }), 'input.txt:1', /Hypothesis 2 .* no score/],
  [json({ hyps: [{ text: 'a', features: { f: 'x' } }] }), 'input.txt:1', /"f" of hypothesis 1.*"x"/],
])('%j is refused at %s', async (content, place, cause, source) => {
  const { file, line, message } = await refusal(read(content, source?.()));
  expect([`${path.basename(file)}:${line}`, message]).toEqual([place, expect.stringMatching(cause)]);
});

test('references that cannot belong to the list are reported', async () => {
  const unrelated = [{ code: 'unrelated-references' }];
  expect((await read('u-1 12 7', references('u a b'))).warnings).toMatchObject(unrelated);
  const refr = setsFile([{ reference: 'A', candidates: [{ text: 'a', loss: 0 }] }]);
  expect((await read(refr, { metric: 'wer' })).warnings).toMatchObject(unrelated);
  expect((await read(refr, references('a'))).warnings).toMatchObject([{ code: 'unused-references' }]);
});

describe('converting', () => {
  const form = { compression: 'gzip', framing: 'base64' } as const;

  test("ReFr's file holds what the text did", async () => {
    const [source, output] = [references('el niño\nsí\n'), scratchFile('')];
    const result = await convertLists({ files: [scratchFile(moses)], ...source, output, metric: 'wer', ...form });
    const corpus = { metric: 'wer', baseline: 2 / 3, oracle: 1 / 3 };
    expect(result).toEqual({ sets: 2, candidates: 3, corpus, warnings: [] });
    const [text, converted] = [await read(moses, { ...source, metric: 'wer' }), await read(fs.readFileSync(output))];
    expect(text.lists).toMatchObject(converted.lists);
    expect([converted.features, converted.warnings]).toEqual([text.features, []]);
  });

  test('with no references, no loss is made up', async () => {
    const output = scratchFile('');
    const { warnings } = await convertLists({ files: [scratchFile(moses)], output, ...form });
    expect(warnings).toMatchObject([{ code: 'no-reference', line: 1 }]);
    expect((await read(fs.readFileSync(output))).warnings[0]).toMatchObject({ code: 'no-reference' });
  });

  test('an input is never overwritten, and a bad list leaves the earlier output', async () => {
    const output = scratchFile('earlier');
    const overInput = convertLists({ files: [scratchFile(moses)], references: [output], output, ...form });
    expect(await refusal(overInput)).toMatchObject({ code: 'bad-output' });
    expect(await refusal(convertLists({ files: [scratchFile(`${moses}x`)], output, ...form }))).toMatchObject({
      line: 4,
    });
    expect([fs.readFileSync(output, 'utf8'), fs.readdirSync(path.dirname(output))]).toEqual(['earlier', ['input.txt']]);
  });
});
