import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inCheckout } from '../support/checkout';
import { scratchFolder } from '../support/scratch';

test('a checkout by Git for Windows has the line ends that the format check and the fixtures need', () => {
  const files = { 'a.ts': 'a;\n', '.ci/run': 'true\n', 'test/fixtures/b': 'b\r\n' };
  const cwd = scratchFolder({ ...files, '.gitattributes': fs.readFileSync(inCheckout('.gitattributes')) });
  const git = (...args: string[]) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  for (const [name, text] of Object.entries(files))
    expect(fs.readFileSync(path.join(cwd, 'copy', name), 'utf8')).toBe(text);
});
