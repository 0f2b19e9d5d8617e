import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { manyLanguages } from '../support/many-languages';
import { cliScript, rerank } from '../support/run-cli';
import { scratchFolder } from '../support/scratch';
import { limitSubmittedJobs, slurm, startCluster } from './cluster';

beforeAll(() => startCluster('with accounting'), 120_000);

const sweep = ['sweep', '-c', 'rerank.config', '--json', '--l2', '0.001', '1'];
const onSlurm = [...sweep, '-s', 'out', '--executor', 'slurm'];
const figuresOf = (stdout: string) => ({ ...JSON.parse(stdout), folder: undefined });

test('a sweep waits for room under MaxSubmitJobs, which other jobs use too, and equals the local one', async () => {
  await limitSubmittedJobs(3);
  const others = [1, 2, 3].map(() => slurm('sbatch', '--parsable', '--hold', '--wrap=true').trim());
  const cwd = scratchFolder(manyLanguages());
  const child = spawn(process.execPath, [cliScript, ...onSlurm], { cwd });
  onTestFinished(() => void child.kill());
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close');
  await vi.waitFor(() => expect(stderr).toContain('8 to submit (AssocMaxSubmitJobLimit)'), { timeout: 60_000 });
  slurm('scancel', ...others);

  const local = await rerank([...sweep, '-s', 'local'], { cwd });
  await ended;
  expect(child.exitCode, stderr).toBe(0);
  expect(figuresOf(stdout)).toEqual(figuresOf(local.stdout));
});

test('with room for one job, the models of failed signals are never submitted', async () => {
  await limitSubmittedJobs(1);
  const cwd = scratchFolder({ ...manyLanguages(), 'aa/dict.tsv': 'a\tb\n' });
  const { code, stderr } = await rerank([...onSlurm, '-l', 'aa'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Submitted 1 task [^]*aa, signals: Slurm job \d+_0 ended as FAILED/);
  expect(stderr.match(/Slurm job/g)).toHaveLength(1);
});

test('a limit of no jobs is reported, and not waited for', async () => {
  await limitSubmittedJobs(0);
  const { code, stderr } = await rerank(onSlurm, { cwd: scratchFolder(manyLanguages()) });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*AssocMaxSubmitJobLimit/m)]);
});
