import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { fieldProject } from '../../../support/field-project';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

test('init writes a config that trains, and never replaces it', async () => {
  const cwd = scratchFolder(fieldProject(1));
  const read = () => fs.readFileSync(path.join(cwd, 'rerank.config'), 'utf8');
  const { code, stdout, stderr } = await rerank(['init', '.', '-l', 'es'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Dictionary: my words.lift\n[^]*cristo = christ[^]*^Text: RVA\n[^]*^Translation: BSB\n/m);
  const advice = 'RVA: hint: The text has only 80 translated';
  expect(stderr).toContain(advice);
  expect((await rerank(['check', 'rerank.config'], { cwd })).stdout).toContain(advice);
  const trained = await rerank(['train', '-l', 'es', '-s', 'results', '-c', 'rerank.config'], { cwd });
  expect(trained).toMatchObject({ code: 0, stderr: expect.stringContaining(advice) });

  const written = read();
  expect((await rerank(['init', 'RVA', 'BSB', '-l', 'xx'], { cwd })).code).toBe(1);
  expect(read()).toBe(written);
  const corrected = await rerank(['init', '.', '-l', 'en', '--text', 'BSB', '--dry-run', '--json'], { cwd });
  expect(JSON.parse(corrected.stdout)).toMatchObject({
    config: expect.stringContaining('text=BSB\ntranslation=RVA\n'),
    configFile: null,
  });
});

test('init says what is missing, and writes nothing', async () => {
  const cwd = scratchFolder(fieldProject(1));
  const { code, stderr } = await rerank(['init', 'RVA', '-l', 'es'], { cwd });
  expect([code, fs.existsSync(path.join(cwd, 'rerank.config'))]).toEqual([1, false]);
  expect(stderr).toContain('RVA: error: The text has no translation.');
});
