import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { inCheckout } from '../support/checkout';

const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
const cwd = inCheckout();

test.each(['rerank-config', 'infact'])('the %s grammar gives the scopes that its fixture marks', (language) => {
  const args = [runner, '--grammar', `syntaxes/${language}.tmLanguage.json`, `test/syntaxes/${language}.scopes`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});
