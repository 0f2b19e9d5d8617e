import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from '../lsp/editor';

const text = 'a = 1;\n// why\nb = 2;\n';
const withCr = text.replaceAll('\n', '\r');
const files = {
  'plain.infact': text,
  'crlf.infact': text.replaceAll('\n', '\r\n'),
  'harmless-cr.infact': 'a = "// in a string";\rb = 2;\r// the end\r// of it\r',
  'mark.infact': `\ufeff${text}`,
  'wide.infact': Buffer.from(`\ufeff${text}`, 'utf16le'),
  'packed.infact': gzipSync(text),
  'cr.infact': withCr,
  'stray-cr.infact': '// fine\r \na = 1; // hides\rb = 2;\n',
  'importer.infact': 'import "lib/mark.infact";\nimport "lib/mark.infact";',
  'lib/mark.infact': `\ufeff${text}`,
};

test('check warns where C++ would stumble on the way that a file is saved, and only there', async () => {
  const cwd = scratchFolder(files);
  const names = Object.keys(files).filter((name) => !name.includes('/'));
  const { code, stdout } = await rerank(['check', ...names], { cwd });
  expect(code).toBe(0);
  expect(stdout.split('\n').slice(0, -2)).toEqual(
    [
      /mark\.infact:1:1: warning: .*reads the byte-order mark/,
      /wide\.infact:1:1: warning: .*UTF-16/,
      /packed\.infact:1:1: warning: .*gzip/,
      /cr\.infact:2:1: warning: .*only at LF/,
      /stray-cr\.infact:3:8: warning: .*only at LF/,
      /lib.mark\.infact:1:1: warning: .*reads the byte-order mark/,
    ].map((line) => expect.stringMatching(line)),
  );
});

test('an import of gzip is refused, with the cause', async () => {
  const cwd = scratchFolder({ ...files, 'main.infact': 'import "packed.infact";' });
  expect(await rerank(['check', 'main.infact'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('is gzip'),
  });
});

test('the editor, whose text shows none of this, learns it from the disk', async () => {
  const folder = scratchFolder(files);
  const editor = await startEditor([folder]);
  const expected = { mark: ['misread-encoding'], wide: ['misread-encoding'], cr: ['misread-line-end'] };
  for (const [name, codes] of Object.entries(expected)) {
    const uri = uriOf(folder, `${name}.infact`);
    await editor.open(uri, text, 'infact');
    await eventually(() => expect(editor.codes(uri)).toEqual(codes));
  }
});
