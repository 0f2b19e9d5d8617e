import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { manyLanguages } from '../support/many-languages';
import { cliScript, rerank } from '../support/run-cli';
import { scratchFolder, writeFiles } from '../support/scratch';
import { LARGEST_ARRAY, slurm, startCluster } from './cluster';

beforeAll(() => startCluster('no accounting'), 120_000);

/** The spec's own model stays in training for as long as a file `hold-<language>` exists, and says which job it is. */
const gate = `import fs from 'node:fs';
/** @factory Model */
export const Gated = (language: Language): Model => ({
  async train() {
    while (fs.existsSync('hold-' + language.code)) {
      fs.writeFileSync('held', process.env.SLURM_ARRAY_JOB_ID + '_' + process.env.SLURM_ARRAY_TASK_ID + ' ' + process.pid);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return { score: (features) => features[0] };
  },
});`;

function project(files: Record<string, string> = {}) {
  // Each of these means something to a shell, or to Slurm's file name patterns.
  const cwd = path.join(scratchFolder(), `it's "100%j" $(touch pwned); \`x\` é`);
  const languages = manyLanguages();
  const spec = `${languages['quick.infact']} model = Gated();`;
  writeFiles(cwd, { ...languages, 'quick.infact': spec, 'gate.factory.ts': gate, ...files });
  const sweep = ['sweep', '-c', 'rerank.config', '--json'];
  function start(...args: string[]) {
    const child = spawn(process.execPath, [cliScript, ...sweep, '-s', 'out', '--executor', 'slurm', ...args], { cwd });
    onTestFinished(() => void child.kill());
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    return { child, ended: ended.then(([stdout, stderr]) => ({ stdout, stderr, code: child.exitCode })) };
  }
  const held = () =>
    vi.waitUntil(() => fs.existsSync(`${cwd}/held`) && /(\S+) (\d+)/.exec(fs.readFileSync(`${cwd}/held`, 'utf8')), {
      timeout: 100_000,
      interval: 100,
    });
  return { cwd, start, held, locally: (...args: string[]) => rerank([...sweep, '-s', 'local', ...args], { cwd }) };
}

const activeJobs = () => slurm('squeue', '--noheader', '--states=pending,running').trim();
const figuresOf = ({ stdout }: { stdout: string }) => ({ ...JSON.parse(stdout), folder: undefined });

test('a sweep reports a killed task, resumes with that task alone, and equals the local one', async () => {
  const { cwd, start, held, locally } = project({ 'hold-bb': '' });
  const grid = ['--l2', '0.001', '1'];
  const first = start(...grid, '--partition', 'words', '--time', '7', '--mem', '300M', '--sbatch=--comment=a b; c');
  const [, job] = await held();
  const details = slurm('scontrol', 'show', 'job', job);
  for (const setting of ['Partition=words', 'TimeLimit=00:07:00', 'MinMemoryNode=300M', 'Comment=a b; c'])
    expect(details).toContain(setting);
  expect((await start(...grid).ended).stderr).toContain('This sweep still has jobs in the queue');
  slurm('scancel', job);

  const { code, stderr } = await first.ended;
  expect(code).toBe(1);
  expect(stderr).toContain('Submitted 8 tasks');
  expect(stderr).toMatch(/\d running, \d pending/);
  const [, log] = new RegExp(`^(.*\\.log): error: bb, own model: Slurm job ${job} ended as CANCELLED`, 'm').exec(
    stderr,
  )!;
  expect(fs.readFileSync(path.join(cwd, log), 'utf8')).toContain('bb, own model');
  expect(stderr).toContain('5 of 6 models are finished');
  const indices = slurm('squeue', '--noheader', '--states=all', '--array', '--format=%K').trim().split('\n');
  expect(Math.max(...indices.map(Number))).toBe(LARGEST_ARRAY - 1);

  fs.rmSync(path.join(cwd, 'hold-bb'));
  const [resumed, local] = await Promise.all([start(...grid).ended, locally(...grid)]);
  expect(resumed.stderr).toContain('Submitted 1 task ');
  expect(figuresOf(resumed)).toEqual(figuresOf(local));
  expect(fs.existsSync(path.join(cwd, 'pwned'))).toBe(false);
});

test('Ctrl-C cancels the jobs', async () => {
  const { start, held } = project({ 'hold-aa': '' });
  const { child, ended } = start('-l', 'aa');
  const [, , trainer] = await held();
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining('Cancelled the Slurm jobs') });
  expect(activeJobs()).toBe('');
  await vi.waitUntil(() => !fs.existsSync(`/proc/${trainer}/cwd`), { timeout: 30_000 });
});

test('signals that fail are reported with their log, and their models never run', async () => {
  // As a user's profile may have it. The errors must still reach the task's log.
  vi.stubEnv('SBATCH_ERROR', '/dev/null');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { code, stderr } = await project({ 'aa/dict.tsv': 'a\tb\n' }).start('-l', 'aa').ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/aa, signals: Slurm job \d+_0 ended as FAILED. Its log ends:[^]*Training needs at least 3/);
  expect(stderr).not.toContain('own model');
  expect(activeJobs()).toBe('');
});

test("Slurm's refusal is passed on, and bad options never reach it", async () => {
  const { start, locally } = project();
  expect(await start('--partition', 'nowhere').ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('invalid partition'),
  });
  expect((await start('--sbatch', 'script.sh').ended).code).toBe(2);
  expect((await start('--sbatch=--array=0-9').ended).code).toBe(2);
  expect((await locally('--partition', 'words')).code).toBe(2);
});
