import { expect, test } from 'vitest';
import { readVectors } from '../../../../server/src/inputs/vectors/vectors-file';
import { refusal, scratchFile } from '../../../support/input-files';

test.each(['2 2\nnew york 9 9\n', 'new york 9 9\n', '2 2\nnew 52 9.0 9.0\n', '2 2\nnew 52 series 9 9\n'])(
  'the line of a phrase is skipped in %j',
  async (start) => {
    expect([...(await readVectors(scratchFile(`${start}new 1 2\n`), ['new'])).values]).toEqual([1, 2]);
  },
);

test.each([
  ['1 2\nnew 0.1 0.2 0.3\n', 'bad-vector'],
  ['1 2\nnew \x01\x02\x03\x04', 'unread-format'],
])('%j is refused', async (text, code) => {
  expect(await refusal(readVectors(scratchFile(text), ['new']))).toMatchObject({ code });
});
