import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listRuns } from '../../../../server/src/results/runs/history/list-runs';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { isWindows } from '../../../support/platform';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { train } from '../../../support/training';

const { files, pairs } = toyLanguage({ words: 30, documents: 20 });
const config = `${corporaConfig}useLog=false\nkeepRuns=1\n`;
const trainArguments = ['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config', '--threads', '1'];

test('runs lists the latest and the earlier run, and lookup reads the earlier one', async () => {
  const cwd = scratchFolder({ ...files, 'rerank.config': config });
  const output = async (...args: string[]) => (await rerank(args, { cwd })).stdout;
  const first = JSON.parse(await output(...trainArguments, '--json'));
  const lookup = await output('lookup', 'out/xx', pairs[0][0]);
  await output(...trainArguments, '--nn', '2');

  const { runs } = JSON.parse(await output('runs', 'out', '--json'));
  expect(runs).toMatchObject([{ isEarlier: false }, { isEarlier: true, name: 'xx', scores: first.test.model }]);
  expect(await output('lookup', runs[1].runFolder, pairs[0][0])).toBe(lookup);
  expect(await output('lookup', 'out/xx', pairs[0][0])).not.toBe(lookup);
  expect(await output('runs', '.')).toMatch(
    / xx +top-1 .* out[/\\]xx\n.* xx \(earlier\) +top-1 .* out[/\\]\.rerank-history/,
  );
});

test('a run is named as it is trained, and renamed afterwards', async () => {
  const cwd = scratchFolder({ ...files, 'rerank.config': config });
  const run = (...args: string[]) => rerank(args, { cwd });
  await run(...trainArguments, '--name', 'First try');
  expect((await run('runs', 'out')).stdout).toMatch(/ xx "First try" +top-1/);
  expect((await run('name', 'out/xx', 'Baseline')).stdout).toBe(
    `The run in out${path.sep}xx is now named "Baseline".\n`,
  );
  expect(await run('name', 'out/xx')).toMatchObject({ code: 2, stderr: expect.stringContaining('--remove') });
  expect(JSON.parse((await run('name', 'out/xx', '--remove', '--json')).stdout)).not.toHaveProperty('label');
});

test('runs tells an empty folder from a wrong path', async () => {
  const cwd = scratchFolder({ 'notes.txt': '' });
  expect(await rerank(['runs', '.'], { cwd })).toMatchObject({
    code: 0,
    stdout: 'There are no runs in this folder.\n',
  });
  for (const [given, cause] of Object.entries({ missing: 'does not exist', 'notes.txt': 'not a folder' })) {
    expect(await rerank(['runs', given], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  }
});

/** Loaded before the command line, it kills the process just before the call that `KILL_AT` names. */
const killer = `
const fs = require('node:fs');
const [name, pattern] = process.env.KILL_AT.split(' ');
const owner = name.endsWith('Sync') ? fs : fs.promises;
const original = owner[name];
owner[name] = (...args) => {
  if (new RegExp(pattern).test(args.join(' '))) process.kill(process.pid, 'SIGKILL');
  return original(...args);
};`;

function trainUntilKilled(cwd: string, at: string) {
  const command = ['--require', './killer.cjs', cliScript, ...trainArguments];
  const { signal, status } = spawnSync(process.execPath, command, { cwd, env: { ...process.env, KILL_AT: at } });
  // Windows has no signals: a killed process ends with status 1.
  expect(signal ?? status).toBe(isWindows ? 1 : 'SIGKILL');
}

test('after a kill while a run moves in, the next command of any kind brings the run folder back', async () => {
  const killed = scratchFolder({ ...files, 'killer.cjs': killer });
  await train(killed, config);
  trainUntilKilled(killed, 'renameSync complete.test\\.rankings');
  expect(fs.existsSync(path.join(killed, 'out/xx'))).toBe(false);
  for (const command of ['check rerank.config', 'lookup out/xx word', 'runs .']) {
    const [cwd, output] = [
      scratchFolder({ ...files, 'rerank.config': config }),
      /out|runs/.test(command) ? 'out' : 'results',
    ];
    fs.cpSync(path.join(killed, 'out'), path.join(cwd, output), { recursive: true });
    expect((await rerank(command.split(' '), { cwd })).code).toBe(0);
    expect(fs.readdirSync(path.join(cwd, output, 'xx'))).toEqual(
      expect.arrayContaining(['lexicon.tsv', 'test.rankings']),
    );
  }
});

/** The seeds of the listed runs, each of which must answer in full. */
async function seedsOfWholeRuns(cwd: string) {
  const runs = await Promise.all((await listRuns(cwd)).map(({ runFolder }) => openRun(runFolder)));
  for (const run of runs) {
    for (const set of ['lexicon', 'test', 'blind'] as const) {
      expect(await run.reasons(set, (await run.rankings(set))!.words[0])).not.toBeNull();
    }
  }
  return runs.map(({ record }) => record!.settings.config.seed);
}

test.each([
  ['while the replaced run is linked', 'link test\\.rankings', [2, 1]],
  ['before it appears in the history', 'renameSync history.*complete.*Z$', [2, 1]],
  ['when it is in both places', 'renameSync xx\\.complete$', [2, 1]],
  ['while the new run moves in', 'renameSync updating.test\\.rankings', [3, 2, 1]],
  ['while the oldest is dropped', 'rm history.*test\\.rankings', [3, 2]],
])('a kill %s loses no run, and the next training clears up', async (_, at, seeds) => {
  const cwd = scratchFolder({ ...files, 'killer.cjs': killer });
  for (const seed of [1, 2]) await train(cwd, `${config}seed=${seed}\n`);
  writeFiles(cwd, { 'rerank.config': `${config}seed=3\n` });
  trainUntilKilled(cwd, at);
  expect(await seedsOfWholeRuns(cwd)).toEqual(seeds);

  await train(cwd, `${config}seed=4\n`);
  expect(await seedsOfWholeRuns(cwd)).toEqual([4, seeds[0]]);
  expect(fs.readdirSync(path.join(cwd, 'out/.rerank-history/xx'))).toHaveLength(1);
});
