import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { disposals, endlessMethods, isRunning, projectWith, whenStarted } from '../../../support/authored-runs';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { outputLines } from '../../../support/training';

const train = ['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config'];
const plainScore = 'score(word: string): number { return word.length; }';
const leftovers = (cwd: string) => fs.readdirSync(path.join(cwd, 'out')).filter((name) => name.startsWith('.xx.'));

/** In a process group of its own, as a shell starts it. */
async function startEndless(cwd: string) {
  const command = spawn(process.execPath, [cliScript, ...train], { cwd, detached: true });
  onTestFinished(() => void command.kill('SIGKILL'));
  const ended = Promise.all([text(command.stderr), once(command, 'close')]);
  return { commandId: command.pid!, trainerId: await whenStarted(cwd), ended };
}

test.each(Object.entries(endlessMethods))('Ctrl-C stops an endless loop %s, and disposes', async (_, method) => {
  const cwd = scratchFolder(projectWith(method));
  const { commandId, trainerId, ended } = await startEndless(cwd);
  process.kill(-commandId, 'SIGINT');
  const [stderr, [code]] = await ended;
  expect([code, disposals(cwd), isRunning(trainerId), leftovers(cwd)]).toEqual([130, 'once', false, []]);
  expect(stderr).not.toMatch(/error|debugger/i);
});

test('SIGTERM stops a loop and a dispose hook that never end, and the earlier run is whole', async () => {
  const cwd = scratchFolder(projectWith(plainScore));
  await rerank(train, { cwd });
  const earlier = outputLines(cwd, 'run.json');
  writeFiles(cwd, { ...projectWith(endlessMethods['in score'], 'for (;;);'), disposed: '' });
  const { commandId, trainerId, ended } = await startEndless(cwd);
  process.kill(commandId, 'SIGTERM');
  const [, [code]] = await ended;
  expect([code, disposals(cwd), isRunning(trainerId), leftovers(cwd)]).toEqual([143, 'once', false, []]);
  expect(outputLines(cwd, 'run.json')).toEqual(earlier);
});

test.each(['', 'for (;;);'])('a killed command leaves no process, with a hook that ends in "%s"', async (ending) => {
  const cwd = scratchFolder(projectWith(endlessMethods['in score'], ending));
  const { commandId, trainerId } = await startEndless(cwd);
  process.kill(commandId, 'SIGKILL');
  await vi.waitFor(() => expect(isRunning(trainerId)).toBe(false), { timeout: 60_000 });
  expect(disposals(cwd)).toBe('once');
});

test('what the code prints or logs goes to standard error, and --json stays JSON', async () => {
  const printing = `constructor(log: Logger) { log.info('logged'); console.log('x'.repeat(1e6)); } ${plainScore}`;
  const cwd = scratchFolder(projectWith(printing, "process.stdout.write('last words');"));
  const { code, stdout, stderr } = await rerank([...train, '--json'], { cwd });
  expect([code, JSON.parse(stdout).language]).toEqual([0, 'xx']);
  expect(['logged', 'x'.repeat(1e6), 'last words'].map((part) => stderr.includes(part))).toEqual([true, true, true]);
});

test.each([
  ['score(): number { return process.exit(0); }', 'process.exit(0) was called'],
  ['scoreBatch() { return new Promise<number[]>(() => setTimeout(() => process.exit())); }', 'process.exit()'],
  ["scoreBatch() { return new Promise<number[]>(() => void Promise.reject(new Error('lost'))); }", 'lost'],
])('%s fails the run with its line, and disposes', async (method, message) => {
  const cwd = scratchFolder(projectWith(method));
  const { code, stdout, stderr } = await rerank([...train, '--json'], { cwd });
  expect([code, stdout, disposals(cwd), leftovers(cwd)]).toEqual([1, '', 'once', []]);
  expect(stderr).toContain(message);
  expect(stderr).toContain('probe.factory.ts:7');
});

test('--types finds a feature in another folder', async () => {
  const { 'probe.factory.ts': feature, ...project } = projectWith(plainScore);
  const [cwd, library] = [scratchFolder(project), scratchFolder({ 'probe.factory.ts': feature })];
  expect((await rerank(train, { cwd })).stderr).toMatch(/experiment\.infact:1:\d+: error: .*Probe/);
  expect((await rerank([...train, '--types', library], { cwd })).code).toBe(0);
});

test('a fault in the flags of run-model is bad usage in the child process too', async () => {
  const cwd = scratchFolder(projectWith(plainScore));
  const { code, stderr } = await rerank(['run-model', '-m', 'asr.model', '--types', '.'], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining('must name the candidate sets')]);
});
