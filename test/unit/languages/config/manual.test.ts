import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { configKeys } from '../../../../server/src/languages/config/keys';

const root = path.resolve(import.meta.dirname, '../../../..');

test("the manual's tables are current, and list every key", () => {
  const args = ['scripts/write-reference.mjs', '--check'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const page = fs.readFileSync(path.join(root, 'docs/config.md'), 'utf8');
  expect(configKeys.filter((key) => !page.includes(`| \`${key}\` `))).toEqual([]);
});
