import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { codePages } from '../../../server/src/settings/code-pages';
import { inCheckout } from '../../support/checkout';

const typings = fs.readFileSync(inCheckout('node_modules/@types/vscode/index.d.ts'), 'utf8');
const [, documented] = /possible encoding values([^]*?)\*\//.exec(typings)!;
const highBytes = Buffer.from(Array.from({ length: 94 }, (_, index) => 0xa1 + index));

test.each(codePages)('VS Code knows %s by the name that we give it', (codePage) => {
  const name = editorEncodingOf(codePage);
  expect(documented).toContain(`'${name}'`);
  expect(iconv.decode(highBytes, name)).toBe(iconv.decode(highBytes, codePage));
});
