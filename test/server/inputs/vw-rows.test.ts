import { expect, test } from 'vitest';
import { readVwRows } from '../../../server/src/inputs/vowpal-wabbit/vw-rows';
import { denseRow } from '../../../server/src/learning/data/row-reader';
import { refusal, scratchFile } from '../../support/input-files';

async function read(line: string) {
  const { loss, importance, features } = await readVwRows(scratchFile(`-1 | 1:1\n\n${line}\n`), ['context', 'edit']);
  const values = [...denseRow(features, features.names, 1)].flatMap((value, i) =>
    value ? `${features.names[i]}=${value}` : [],
  );
  return `loss ${loss[1]} weight ${importance![1]}: ${values.join(' ')}`;
}

test.each([
  ['+1 | 1:0.5 2:4', 'loss 0 weight 1: context=0.5 edit=4'],
  ['-1 2.5 | 2:1 2:2 3:1', 'loss 1 weight 2.5: edit=3 3=1'],
  ["1 0.5 'tag |a:2 x y:3 |b x | __proto__", 'loss 0 weight 0.5: a^x=2 a^y=6 b^x=1 __proto__=1'],
  ['0 row7|a 1:2', 'loss 1 weight 1: a^1=2'],
  ['1|\t1:-2.5e-1 ', 'loss 0 weight 1: context=-0.25'],
])('reads %j', async (line, expected) => expect(await read(line)).toBe(expected));

test.each([
  ['1 1:0.5', '"|"'],
  ['| 1:0.5', 'label'],
  ['1 -2 | a', 'importance'],
  ['1 1 0.5 | a', 'Only a label'],
  ['1 | a:high', '"a:high"'],
  ['1 | a:1e99', '"a:1e99"'],
])('refuses %j at its line', async (line, cause) => {
  expect(await refusal(read(line))).toMatchObject({ line: 3, message: expect.stringContaining(cause) });
});
