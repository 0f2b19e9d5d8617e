import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';

const newFeature = ['new-feature', 'StemLength', '-c', 'rerank.config'];

test('a new feature trains as it is, and its name cannot be used again', async () => {
  const { pairs, files } = toyLanguage();
  const cwd = scratchFolder({ ...files, 'dict.tsv': dictionaryText(pairs), 'rerank.config': corporaConfig });
  expect((await rerank(newFeature, { cwd })).stdout).toBe('Wrote stem-length.factory.ts\nChanged rerank.config\n');
  expect((await rerank(['train', '-l', 'xx', '-s', '.', '-c', 'rerank.config'], { cwd })).code).toBe(0);
  expect((await rerank(['eval', 'experiment.infact', '--types', '.'], { cwd })).stdout).toContain('StemLength()');
  expect(await rerank(newFeature, { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining('already') });
});

test('a feature from a template trains, and lookup says what its columns mean', async () => {
  const { pairs, files } = toyLanguage();
  // Two words share each gloss, so that the columns vary.
  const dictionary = dictionaryText([...pairs, ...pairs.slice(0, 45).map(([word, gloss]) => [`${word}x`, gloss])]);
  const spec = 'features = {IdfRatio()}; model = LinearModel();';
  const config = `${corporaConfig}spec=a.infact`;
  const cwd = scratchFolder({ ...files, 'dict.tsv': dictionary, 'rerank.config': config, 'a.infact': spec });
  await rerank(['new-feature', 'Uses', '-c', 'rerank.config', '--template', 'gloss-counts'], { cwd });
  await rerank(['train', '-l', 'xx', '-s', '.', '-c', 'rerank.config'], { cwd });
  const { stdout } = await rerank(['lookup', 'xx', '--explain', pairs[0][0]], { cwd });
  expect(stdout).toMatch(/Uses-uses = \S+ {2}\(How many other words the dictionary translates by the candidate\)/);
});

test.each(['utf8', 'utf16le'] as const)('a spec in %s keeps its encoding and byte-order mark', async (encoding) => {
  const spec = (more: string) => Buffer.from(`\uFEFFfeatures = {IdfRatio()${more}}; // é`, encoding);
  const cwd = scratchFolder({ 'rerank.config': 'spec=a.infact', 'a.infact': spec('') });
  await rerank(newFeature, { cwd });
  expect(fs.readFileSync(path.join(cwd, 'a.infact'))).toEqual(spec(', StemLength()'));
});
