import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runJob } from '../../../server/src/jobs/process/job';
import { resolveConfigFile } from '../../../server/src/project/config-file';
import { experimentFolder } from '../../../server/src/project/experiment-job';
import type { ExperimentRequest } from '../../../server/src/protocol/experiments';
import { runFolderOf } from '../../../server/src/settings/train-settings';
import { refusal } from '../../support/input-files';
import { canLink } from '../../support/platform';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage, toyVectors } from '../../support/toy-language';
import { load, train } from '../../support/training';

const { files, pairs } = toyLanguage({ words: 12, documents: 12 });

/** The refusal of each job that takes a language, which the command line and the server both hand on as it is. */
async function refusalsOfJobs(language: string, config: string) {
  const workingDirectory = scratchFolder({ ...files, 'rerank.config': config });
  const before = fs.readdirSync(workingDirectory);
  const [configFile, subdirectory] = ['rerank.config', 'out'].map((name) => path.join(workingDirectory, name));
  const common = { configFile, subdirectory, workingDirectory };
  const experiments: ExperimentRequest[] = [
    { ...common, experiment: 'features', language },
    { ...common, experiment: 'curve', language },
    { ...common, experiment: 'cross', languages: [language] },
    { ...common, experiment: 'sweep', languages: [language], grid: { l1: [], l2: [1], nn: [], specs: [] } },
  ];
  const problems = [
    await refusal(
      resolveConfigFile({ ...common, language }).then((request) => runJob({ kind: 'language', request }, () => {})),
    ),
  ];
  for (const experiment of experiments) {
    const request = { ...experiment, workingDirectory, folder: experimentFolder(experiment) };
    expect(path.dirname(request.folder)).toBe(path.join(subdirectory, 'experiments'));
    problems.push(await refusal(runJob({ kind: 'experiment', request }, () => {})));
  }
  expect(fs.readdirSync(workingDirectory).filter((name) => name !== 'out')).toEqual(before);
  return new Set(problems.map(({ code }) => code));
}

test.each(['../x', '..\\x', 'a/../../x', '..'])('no job takes the language %j', async (language) => {
  expect(await refusalsOfJobs(language, corporaConfig)).toEqual(new Set(['bad-argument']));
});

test.each(['../../x', '..\\..\\x', 'a/../../../x', '"../../x"'])('no job takes underlangdir=%s', async (value) => {
  expect(await refusalsOfJobs('xx', `${corporaConfig}underlangdir=${value}\n`)).toEqual(new Set(['bad-value']));
});

test.each(['/x', '\\x', '\\\\host\\x', 'C:\\x', '~/x'])('underlangdir=%s is refused', async (value) => {
  expect((await refusal(load(scratchFolder(files), `${corporaConfig}underlangdir=${value}\n`))).code).toBe('bad-value');
});

test('a backslash in underlangdir separates folders', async () => {
  const folder = scratchFolder(files);
  const { settings } = await load(folder, `${corporaConfig}underlangdir=a\\b\n`);
  expect(runFolderOf(settings)).toBe(path.join(folder, 'out/xx/a/b'));
});

test.each([
  ['a corpus', corporaConfig.replace('src.jsonl', 'out/xx/lexicon.tsv')],
  ...(canLink ? [['a corpus behind a link', corporaConfig.replace('src.jsonl', 'link.jsonl')]] : []),
  ['vectors', `${corporaConfig}vecsrc=out/xx/lexicon.tsv\nvectrg=en.vec\n`],
])('a run that would overwrite %s is refused before it reads any', async (_, config) => {
  const folder = scratchFolder({ ...files, ...toyVectors(pairs), 'out/xx/lexicon.tsv': 'mine\0' });
  if (canLink) fs.symlinkSync('out/xx/lexicon.tsv', path.join(folder, 'link.jsonl'));
  expect((await refusal(train(folder, config))).code).toBe('overwrites-input');
});
