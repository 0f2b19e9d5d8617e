import fs from 'node:fs';
import { expect, test } from 'vitest';
import * as formats from '../../../server/src/base/files/limits';
import { readVwRows } from '../../../server/src/inputs/vowpal-wabbit/vw-rows';
import { formatMegabytes, languageLimits } from '../../../server/src/languages/limits';
import { inCheckout } from '../../support/checkout';
import { refusal, scratchFile } from '../../support/input-files';
import { check, open } from '../languages/infact/fixture';

const number = (count: number) => count.toLocaleString('en');

test('the manual states each limit as it is', () => {
  const manual = fs.readFileSync(inCheckout('docs/files.md'), 'utf8');
  const rows = [...manual.split('## Limits')[1].matchAll(/^\| (.+?) +\| (\d.*?) +\|$/gm)].map(([, what, most]) => [
    what,
    most,
  ]);
  const { limits } = formats;
  expect(rows).toEqual(
    [
      [/config/, formatMegabytes(languageLimits.configSize)],
      [/paths/, number(languageLimits.pathLength)],
      [/InFact file with its imports/, formatMegabytes(languageLimits.programSize)],
      [/Imports within/, number(languageLimits.importDepth)],
      [/Imports in all/, number(languageLimits.imports)],
      [/Nesting/, number(languageLimits.nesting)],
      [/written out/, formatMegabytes(languageLimits.expansion)],
      [/Characters in a diagnostic/, number(languageLimits.messageLength)],
      [/Diagnostics of each/, number(languageLimits.findings)],
      [/line of a corpus/, formatMegabytes(limits.line)],
      [/line of a dictionary/, formatMegabytes(limits.row)],
      [/read in one piece/, formatMegabytes(limits.wholeText)],
      [/counts file/, formatMegabytes(limits.wholeBytes)],
      [/Lines in a dictionary/, number(formats.MAX_DICTIONARY_LINES)],
      [/Cells in a dictionary/, number(formats.MAX_DICTIONARY_CELLS)],
      [/headword/, number(formats.MAX_HEADWORD_LENGTH)],
      [/shared text/, `${formats.MAX_REPETITION} times`],
      [/word vector/, number(formats.MAX_DIMENSIONS)],
      [/Candidates/, number(formats.MAX_CANDIDATES_IN_SET)],
      [new RegExp(`gzip.* ${formatMegabytes(limits.freeGrowth)}`), `${formats.MAX_GROWTH} times`],
    ].map(([what, most]) => [expect.stringMatching(what), most]),
  );
});

test("a feature's number in a row claims no room", async () => {
  const { features } = await readVwRows(scratchFile('1 | 4000000000:2'), ['one']);
  expect(features.names).toEqual(['one', '4000000000']);
});

test.each(['1 |a:1e30 b:1e30', '1 1e99 | a'])('%j, which no 32-bit float holds, is refused', async (row) => {
  expect(await refusal(readVwRows(scratchFile(row), []))).toMatchObject({ code: 'bad-row', line: 1 });
});

test('hover stays short for a long string, and for a value that doubles on each line', () => {
  const member = (name: string) => ({ name, type: 'Pair', required: false, temporary: false });
  const pair = {
    kind: 'concrete',
    origin: 'c++',
    name: 'Two',
    abstractType: 'Pair',
    members: ['l', 'r'].map(member),
  } as const;
  const doubling = `p = Two();${'p = Two(l(p), r(p));'.repeat(15)}`;
  for (const text of [`${doubling} $0q = p;`, `$0s = "${'x'.repeat(100_000)}";`]) {
    const { service, source, offset } = open(text, {}, [pair]);
    expect(JSON.stringify(service.hover(source, offset)?.contents)).toMatch(/^.{200,600}$/);
  }
  expect(check(doubling + 'p = Two(l(p), r(p));'.repeat(50), {}, [pair])).toEqual(['error too-large: p']);
});

test('the editor does not read a text that is too large', () => {
  expect(check(';'.repeat(languageLimits.programSize + 1))).toEqual(['error too-large: ']);
});
