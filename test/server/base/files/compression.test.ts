import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { compressionOf } from '../../../../server/src/base/files/compression';
import { fileInMemory } from '../../../../server/src/base/files/input-file';
import { readText } from '../../../../server/src/base/files/text-input';
import { zipOf } from '../../../support/format-samples';
import { refusal, scratchFile } from '../../../support/input-files';
import { textOf } from '../../../support/reading';

const decoded = (...streams: string[]) => streams.map((stream) => Buffer.from(stream, 'base64'));

// The first stream of each holds "uno dos\n", and the second "tres\n".
describe.each([
  ['gzip', [gzipSync('uno dos\n'), gzipSync('tres\n')]],
  [
    'xz',
    decoded(
      '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAHdW5vIGRvcwoAWxeVlBD6A5MAASAIuxnZux+2830BAAAAAARZWg==',
      '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAEdHJlcwoAAAAAas/JaMnsH5AAAR0FuC2Arx+2830BAAAAAARZWg==',
    ),
  ],
  [
    'bzip2',
    decoded(
      'QlpoOTFBWSZTWW3jKJYAAAPRgAAQQAAEAYoAIAAiDTNCGAk8BlF3JFOFCQbeMolg',
      'QlpoOTFBWSZTWQnD/wQAAAJBgAAQAgAcACAAMM0AwabAcXckU4UJAJw/8EA=',
    ),
  ],
  ['zstd', decoded('KLUv/QRYQQAAdW5vIGRvcwrDFSBH', 'KLUv/QRYKQAAdHJlcwrvwxEP')],
])('%s', (name, [first, second]) => {
  const both = Buffer.concat([first, second]);

  test('is read to the end of its last stream', async () => {
    expect(await readText(scratchFile(first))).toBe('uno dos\n');
    expect(await readText(scratchFile(both))).toBe('uno dos\ntres\n');
  });

  test('is decompressed from chunks of any size', async () => {
    const chunks = Readable.from(Array.from(both, (byte) => Buffer.of(byte)));
    expect(await text(Readable.from(compressionOf(both)!.decompress(chunks, () => {})))).toBe('uno dos\ntres\n');
  });

  test('is read inside gzip and inside a zip', async () => {
    for (const outer of [gzipSync(both), zipOf({ inner: both })])
      expect((await textOf(outer)).texts).toEqual(['uno dos', 'tres']);
  });

  test('is refused wherever it is cut short', async () => {
    for (let length = 10; length < both.length; length += 3) {
      if (length === first.length) continue;
      const message = await readText(fileInMemory('', both.subarray(0, length))).catch(String);
      expect(message, `${length} of ${first.length} and ${second.length} bytes`).toContain(`${name} data is cut short`);
    }
  });
});

test('a zip that is cut short, or has a changed byte, is refused', async () => {
  const zip = Buffer.from(zipOf({ a: 'uno dos' }));
  for (const damaged of [zip.subarray(0, -9), Buffer.from(zip).fill('x', 33, 34)])
    expect(await refusal(textOf(damaged))).toMatchObject({ code: 'cannot-read' });
});
