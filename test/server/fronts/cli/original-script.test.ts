import path from 'node:path';
import { expect, test } from 'vitest';
import { originalOutput } from '../../../support/made-up-rankings';
import { rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { listsConfig, numberedPairs, toyLists } from '../../../support/toy-lists';

test.each(['-l xx -s out -c rerank.config', '--l1=0.01 --l2 0.01 --language xx -sout --config_file rerank.config'])(
  'rerank %s trains',
  async (line) => {
    const cwd = scratchFolder({ ...toyLists(numberedPairs(12)), 'rerank.config': listsConfig });
    const { stdout, stderr } = await rerank([...line.split(' '), '--json'], { cwd });
    expect(JSON.parse(stdout).test.model.top1, stderr).toBe(1);
  },
);

test("lookup, translate and runs take the script's output", async () => {
  const cwd = scratchFolder();
  writeFiles(path.join(cwd, 'out/es'), originalOutput);
  const [lookup, explained, translate, runs] = await Promise.all([
    rerank(['lookup', 'out/es', 'gato', 'sol'], { cwd }),
    rerank(['lookup', 'out/es', 'gato', '--explain'], { cwd }),
    rerank(['translate', 'out/es'], { cwd, input: 'gato gatos' }),
    rerank(['runs', 'out'], { cwd }),
  ]);
  expect(lookup.stdout).toMatch(/0\.7500 \* cat[^]*sol\n {2}not ranked: .* only its test words/);
  expect([explained.code, explained.stderr]).toEqual([1, expect.stringContaining('script kept no reasons')]);
  expect(translate.stdout).toContain('gato [cat/kitten] gatos [~gato: cat/kitten]');
  expect(runs.stdout).toMatch(/es, by the original script +top-1 33\.3%/);
});
