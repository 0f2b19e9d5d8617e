import { expect, test } from 'vitest';
import { executiveExtractorType } from '../../../server/src/nbest/extractors/extractor-types';
import { loadSpec } from '../../../server/src/project/spec-file';
import { refusal } from '../../support/input-files';
import { setsFile } from '../../support/nbest-files';
import { scratchFolder } from '../../support/scratch';
import { read } from './reading';

const file = setsFile([
  {
    candidates: [
      { text: 'a a', loss: 1, score: 4, features: [['p{a}']] },
      { text: '', loss: 1, score: 1 },
    ],
  },
  { candidates: [{ text: 'no\u00A0break', loss: 1 }] },
]);

async function extract(extractors: string, lines: string | Uint8Array = '') {
  const text = `ExecutiveFeatureExtractorImpl(extractors({${extractors}}))`;
  const spec = await loadSpec({ text, name: 'spec' }, { workingDirectory: scratchFolder({ lines }) });
  return read(file, { extractor: await spec.getLone(executiveExtractorType) });
}

const listed = 'BasicFileBackedFeatureExtractor(filename("lines"))';

test('n-grams are counted, but for the padding alone', async () => {
  const { features } = await extract('NgramFeatureExtractor(n(2)), NgramFeatureExtractor(n(1), prefix("p"))');
  expect(features.slice(0, 2)).toEqual([
    { '2g_ng{<s>,a}': 1, '2g_ng{a}': 2, '2g_ng{a,a}': 1, '2g_ng{a,</s>}': 1, 'p{a}': 3 },
    { '2g_ng{<s>,</s>}': 1 },
  ]);
  expect(features[2]).toHaveProperty(['p{no\u00A0break}'], 1);
});

test('ranks and baseline scores are compared with the first candidate', async () => {
  const { features } = await extract('RankFeatureExtractor(add_score_factor(true), add_score_difference(true))');
  expect(features[1]).toEqual({ 'orig_rank:1': 1, 'lg_rank:1': 1, score_factor: 0.25, score_difference: -3 });
  expect((await extract('RankFeatureExtractor()')).features[2]).toEqual({ 'orig_rank:0': 1, 'lg_rank:0': 1 });
});

test('features are read from a line for each candidate', async () => {
  const { features, warnings } = await extract(listed, 'x y=2.5\ty=1 z= a=b=-1\r\n\r\n=\r\n');
  expect(features).toEqual([{ 'p{a}': 1, x: 1, y: 3.5, z: 1, 'a=b': -1 }, {}, { '=': 1 }]);
  expect(warnings).toEqual([]);
});

test('n-grams and losses are read from a file too', async () => {
  const both =
    'FileBackedNgramFeatureExtractor(filename("lines"), n(3), prefix("t")), FileBackedLossSetter(filename("lines"), token_idx(1))';
  const { features, lists } = await extract(both, '[ 1 ]\n[ 0.5 ]\n[ 2 ]');
  expect(features[1]).toEqual({ 't{[,0.5}': 1, 't{0.5}': 1, 't{[,0.5,]}': 1, 't{0.5,]}': 1 });
  expect(lists.map(({ losses }) => losses)).toEqual([[1, 0.5], [2]]);
});

test.each([
  [listed, 'a\nb\n', 3],
  [listed, 'a\nb=1,5\nc\n', 2],
  [listed, Buffer.from('a\nb\naño\n', 'latin1'), 3],
  ['FileBackedLossSetter(filename("lines"))', '1\n\n1\n', 2],
])('%s refuses %j at its line', async (extractor, lines, line) => {
  expect(await refusal(extract(extractor, lines))).toMatchObject({ file: expect.stringMatching(/lines$/), line });
});

test('lines that no candidate takes are warned of', async () => {
  expect((await extract(listed, 'a\nb\nc\n\nd\n')).warnings).toMatchObject([{ code: 'unused-lines', line: 5 }]);
});
