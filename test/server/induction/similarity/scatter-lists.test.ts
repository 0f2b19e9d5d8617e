import { expect, test } from 'vitest';
import { bestOfRows } from '../../../../server/src/base/collections/sparse-matrix';
import { Vocabulary } from '../../../../server/src/base/collections/vocabulary';
import { toRankedLists } from '../../../../server/src/induction/signals/babel/list-ids';
import { scoresInGroups, summedReciprocalRanks } from '../../../../server/src/induction/similarity/scatter-lists';
import { readScoredFile } from '../../../../server/src/inputs/babel/scored-file';
import { scratchFile } from '../../../support/input-files';

const [foreign, english] = [new Vocabulary(['uno', 'dos']), new Vocabulary(['one', 'ones', 'two', 'six'])];
const listOf = async (text: string) => toRankedLists(await readScoredFile(scratchFile(text)), foreign, english);
const readLists = () =>
  Promise.all(
    [
      '<uno>\n[4] six\n[3] two one\n<dos>\n[2] two\n',
      '<uno>\n[0] one\n',
      '<uno>\n[8] one {-, -s}\n[7] ten\n<dos>\n[5] six\n',
    ].map(listOf),
  );
const pairsOf = (...candidates: number[]) => ({
  words: Int32Array.of(0, 1),
  start: Uint32Array.of(0, 3, candidates.length),
  candidates: Int32Array.from(candidates),
});

test('a pair gets its score in the last list that has it, also if it is repeated', async () => {
  const [first, later, classes] = await readLists();
  const groups = [
    { lists: [first, later], missing: NaN },
    { lists: [classes], missing: 0 },
  ];
  expect(scoresInGroups(groups, pairsOf(0, 1, 2, 2, 3, 2)).map((column) => [...column])).toEqual([
    [0, NaN, 3, 2, NaN, 2],
    [8, 8, 0, 0, 5, 0],
  ]);
});

test('reciprocal ranks are summed over the groups, and equal scores share their middle rank', async () => {
  const [first, later, classes] = await readLists();
  const sums = summedReciprocalRanks([[first, later], [classes]], pairsOf(0, 1, 2, 2, 3, 0));
  expect(sums).toEqual(Float32Array.of(2, 1, 1 / 2.5, 1, 1, 0));
  // A list may propose only some words of a class, but ranks them all.
  const trimmed = { ...classes, members: bestOfRows(classes.members, 1) };
  expect(summedReciprocalRanks([[first, later], [trimmed]], pairsOf(0, 1, 2, 2, 3, 0))).toEqual(sums);
});
