import path from 'node:path';
import { expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

const config = 'dictfile=dict.$LANG$\nwikisrc=$LANG$.txt\nwikitrg=en.txt\n';
const data = { 'dict.es': 'gato\tcat', 'es.txt': 'el gato', 'en.txt': 'the cat' };

test('warnings are printed, and do not fail the check', async () => {
  const cwd = scratchFolder({ ...data, 'a.rerank': `${config}byfreq=true` });
  const { code, stdout } = await rerank(['check', 'a.rerank'], { cwd });
  expect(stdout).toMatch(
    /^a\.rerank:4:1: warning: .*\ndict.es \(dictfile\) is read as table[^]*\n0 errors and 1 warning in 1 file\.\n$/,
  );
  expect(code).toBe(0);
});

test('--json reports on every file, even one that cannot be read', async () => {
  const cwd = scratchFolder({ ...data, 'a.rerank': `${config}seed=x` });
  const { code, stdout } = await rerank(['check', 'gone.rerank', 'a.rerank', '--json'], { cwd });
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { file: path.join(cwd, 'gone.rerank'), line: 1, column: 1, severity: 'error' },
    { file: path.join(cwd, 'a.rerank'), line: 4, column: 6, severity: 'error', code: 'bad-value' },
  ]);
  expect(code).toBe(1);
});

test('--language judges that language only', async () => {
  const cwd = scratchFolder({ ...data, 'fr.txt': '', 'a.rerank': config });
  expect(await rerank(['check', 'a.rerank'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('"fr"'),
  });
  expect((await rerank(['check', 'a.rerank', '--language', 'es'], { cwd })).code).toBe(0);
});

test('train refuses a config in the words of check', async () => {
  const cwd = scratchFolder({ ...data, 'a.rerank': `${config}minfrq=2` });
  const [problem] = (await rerank(['check', 'a.rerank'], { cwd })).stdout.split('\n');
  const trained = await rerank(['train', '-l', 'es', '-s', 'runs', '-c', 'a.rerank', '--json'], { cwd });
  expect(trained).toEqual({ code: 1, stdout: '', stderr: `${problem}\n` });
});

test('a .config file is checked as InFact if that is what it holds', async () => {
  const cwd = scratchFolder({
    ...data,
    'es.config': config,
    'ngrams.config': 'ExecutiveFeatureExtractorImpl(extractors({NgramFeatureExtractor(n(2))}))',
    'reranker.config': 'model = PerceptronModel(name("m"), step_size(1));',
  });
  const { stdout } = await rerank(['check', 'es.config', 'ngrams.config', 'reranker.config', '--json'], { cwd });
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { file: path.join(cwd, 'reranker.config'), code: 'wrong-type' },
  ]);
});
