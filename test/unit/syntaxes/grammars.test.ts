import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';

const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
const cwd = path.resolve(import.meta.dirname, '../../..');

test.each(['rerank-config', 'infact'])('the %s grammar gives the scopes that its fixture marks', (language) => {
  const args = [runner, '--grammar', `syntaxes/${language}.tmLanguage.json`, `test/unit/syntaxes/${language}.scopes`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});
