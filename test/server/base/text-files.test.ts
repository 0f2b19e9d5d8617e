import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal, scanDecimal, writeDecimal } from '../../../server/src/base/files/decimal';
import { readLines, readText } from '../../../server/src/base/files/text-input';
import { writeText } from '../../../server/src/base/files/text-output';
import { refusal, scratchFile } from '../../support/input-files';

async function linesOf(content: string | Uint8Array) {
  const lines: string[] = [];
  await readLines(scratchFile(content), (text, line) => (lines[line - 1] = text));
  return lines;
}

const text = 'são\tare\n\n😀 x\n';

test.each([
  ['plain', text],
  ['no last newline', text.slice(0, -1)],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${text}`],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['gzip', gzipSync(text)],
])('reads the same lines from a file with %s', async (_, content) => {
  expect(await linesOf(content)).toEqual(['são\tare', '', '😀 x']);
});

test('a CRLF, a letter or a long line may straddle two chunks', async () => {
  const lines = ['a'.repeat(2 ** 20 - 1), 'é'.repeat(2 ** 20 + 1), 'end'];
  expect(await linesOf(lines.join('\r\n'))).toEqual(lines);
});

test('readText keeps line ends, and drops the mark', async () => {
  expect(await readText(scratchFile('\ufeffa\r\nb\rc'))).toBe('a\r\nb\rc');
});

test('a legacy code page is refused at its line', async () => {
  const problem = await refusal(linesOf(Buffer.from('one\ntwo\nsão\n', 'latin1')));
  expect(problem).toMatchObject({ code: 'bad-encoding', line: 3 });
});

test('gzip that is cut short is refused, not half read', async () => {
  const problem = await refusal(linesOf(gzipSync(text.repeat(100)).subarray(0, -10)));
  expect(problem.message).toContain('cut short');
});

test('a missing file is named', async () => {
  expect(await refusal(readText('/no/such/file'))).toMatchObject({ code: 'cannot-read', file: '/no/such/file' });
});

test.each([
  ['0.61', 0.61],
  ['9.5E-4', 0.00095],
  ['-3', -3],
  ['4.', 4],
  ['0.12345678901234567', 0.12345678901234566],
  ['', NaN],
  ['.', NaN],
  ['1.2.3', NaN],
  ['0x10', NaN],
  ['1e999', NaN],
])('reads the number %j', (written, value) => {
  expect(parseDecimal(written)).toBe(value);
  expect(scanDecimal(Buffer.from(`[${written}]`), 1, written.length + 1)).toBe(value);
});

test('a number is written to seven significant digits', () => {
  const bytes = Buffer.alloc(32);
  const written = (value: number) => bytes.toString('latin1', 0, writeDecimal(bytes, 0, value));
  expect([0, 4, -0.5, 1200, 0.000123, 9.9999999, Math.fround(0.386838), 1e-9].map(written)).toEqual(
    '0 4 -0.5 1200 0.000123 10 0.386838 1e-9'.split(' '),
  );
  const usual = fc.integer().map((number) => number / 7919);
  fc.assert(
    fc.property(fc.oneof(usual, fc.float({ noNaN: true, noDefaultInfinity: true })), (value) => {
      expect(Math.abs(Number(written(value)) - value)).toBeLessThanOrEqual(5.1e-7 * Math.abs(value));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('text output keeps pieces of any size and script in order', () => {
  const pieces = ['ascii ', 'mixed é😀 ', 'x'.repeat(300_000), ...Array(50_000).fill('слово ')];
  const file = scratchFile('');
  writeText(file, (output) => pieces.forEach((piece) => output.text(piece)));
  expect(fs.readFileSync(file, 'utf8')).toBe(pieces.join(''));
});
