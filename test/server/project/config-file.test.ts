import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkConfigFile, languagesOfConfigFile, loadTrainingPlan } from '../../../server/src/project/config-file';
import { scratchFolder } from '../../support/scratch';

const config = 'dictfile=dict.tsv\nwikisrc=$LANG$/src.txt\nwikitrg=en.txt\n';

function project(content: string | Uint8Array = config) {
  const workingDirectory = scratchFolder({ 'rerank.config': content, 'dict.tsv': '', 'es/src.txt': '', 'en.txt': '' });
  return { workingDirectory, configFile: 'rerank.config', language: 'es', subdirectory: 'runs' };
}

test('settings hold absolute paths, and come with the warnings', async () => {
  const request = project(`${config}byfreq=true\ndoClassification=false\nuseLog=true`);
  const at = (name: string) => path.join(request.workingDirectory, name);
  expect(await loadTrainingPlan({ ...request, l2: 0.5 })).toMatchObject({
    settings: {
      configFile: at('rerank.config'),
      subdirectory: at('runs'),
      input: 'corpora',
      config: { wikisrc: at('es/src.txt') },
      l1: 0,
      l2: 0.5,
    },
    warnings: [{ code: 'useless-key', line: 4, column: 1 }],
  });
});

test('training refuses a config with the problems that checking reports', async () => {
  const request = project(`${config}seed = x`);
  const { problems } = await checkConfigFile(request);
  expect(problems).toMatchObject([{ code: 'bad-value', line: 4, column: 8 }]);
  await expect(loadTrainingPlan(request)).rejects.toMatchObject({ name: 'InputError', problems });
});

test.each(['../x', '/x', 'a\\b', '..', 'C:', ''])('the language %j is refused', async (language) => {
  await expect(loadTrainingPlan({ ...project(), language })).rejects.toMatchObject({
    problems: [{ code: 'bad-argument' }],
  });
});

test('a negative penalty is refused', async () => {
  await expect(loadTrainingPlan({ ...project(), l1: -1 })).rejects.toThrow('l1 must be 0 or more');
});

test.each(['utf8', 'utf16le'] as const)('a byte order mark in %s takes no column', async (encoding) => {
  const { problems } = await checkConfigFile(project(Buffer.from(`\ufeffseed=x\r\n${config}`, encoding)));
  expect(problems).toMatchObject([{ line: 1, column: 6 }]);
});

test.skipIf(process.platform === 'win32')('a linked folder is a language, and a broken link is not', async () => {
  const request = project();
  fs.symlinkSync('es', path.join(request.workingDirectory, 'gl'));
  fs.symlinkSync('loop', path.join(request.workingDirectory, 'loop'));
  expect(await languagesOfConfigFile(request)).toEqual(['es', 'gl']);
});
