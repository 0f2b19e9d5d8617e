// Each command here would never end by itself, so a test that ends shows that the signal stopped it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isRunning } from '../../../support/authored-runs';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { toyBitext, withDictionary } from '../../../support/toy-bitext';

/** Holds the command up when it opens or writes a file that matches. */
const obstacle = `
const fs = require('node:fs');
const [how, pattern] = process.env.OBSTACLE.split(' ');
const holdUp = {
  loop() { for (;;); },
  syscall() { fs.readFileSync('fifo'); },
  delay: () => new Promise((resolve) => setTimeout(resolve, 300)),
}[how];
let isMet = false;
for (const name of ['stat', 'writeFile', 'open', 'cp']) {
  const original = fs.promises[name];
  fs.promises[name] = async (...args) => {
    if (!isMet && new RegExp(pattern).test(name + ':' + args[0])) {
      isMet = true;
      fs.writeFileSync('holding', String(process.pid));
      fs.renameSync('holding', 'held');
      await holdUp();
    }
    return original(...args);
  };
}`;
const toy = toyBitext({ segments: 60 });
const train = 'train -l xx -s out -c rerank.config --threads 1';

function project(): string {
  const cwd = scratchFolder({ ...toy.files, 'rerank.config': withDictionary, 'obstacle.cjs': obstacle });
  execFileSync('mkfifo', [path.join(cwd, 'fifo')]);
  return cwd;
}

/** Returns the exit status, once the working process has ended too. */
async function interrupt(cwd: string, command: string, OBSTACLE: string, signal: NodeJS.Signals) {
  const held = path.join(cwd, 'held');
  fs.rmSync(held, { force: true });
  const args = ['--require=./obstacle.cjs', cliScript, ...command.split(' ')];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, OBSTACLE }, stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'exit');
  await vi.waitUntil(() => fs.existsSync(held) || child.exitCode !== null, { timeout: 120_000, interval: 10 });
  child.kill(signal);
  const [code] = await ended;
  const worker = Number(fs.readFileSync(held, 'utf8'));
  await vi.waitUntil(() => !isRunning(worker), { timeout: 60_000 });
  return code;
}

describe.skipIf(process.platform === 'win32')('a signal', () => {
  test('stops each command in a loop, and changes no file', async () => {
    const cwd = project();
    await rerank(train.split(' '), { cwd });
    const visible = () =>
      fs
        .readdirSync(cwd, { recursive: true, encoding: 'utf8' })
        .filter((name) => !/(^|\/)\.|^held$/.test(name) && fs.statSync(path.join(cwd, name)).isFile())
        .map((name) => [name, fs.readFileSync(path.join(cwd, name), 'latin1')]);
    const before = visible();
    for (const [command, file] of [
      [train, 'rankings'],
      ['translate out/xx src.txt', 'src.txt'],
      ['init . -l xx -o new.rerank', 'src.txt'],
      ['inspect dictionary dict.tsv', 'dict.tsv'],
      ['review out/xx accept kamana cat', '(writeFile|open):.*review.tsv'],
      ['export out/xx --all -o words.csv', '(writeFile|open):.*words.csv'],
    ])
      expect(await interrupt(cwd, command, `loop ${file}`, 'SIGINT'), command).toBe(130);
    expect(visible()).toEqual(before);
  });

  test('stops run-model in a loop, and leaves no partial model', async () => {
    const cwd = project();
    fs.writeFileSync(path.join(cwd, 'lists.jsonl'), '');
    const before = fs.readdirSync(cwd);
    const command = 'run-model -t lists.jsonl -d lists.jsonl --metric wer -m new.model';
    expect(await interrupt(cwd, command, 'loop lists.jsonl', 'SIGTERM')).toBe(143);
    expect(fs.readdirSync(cwd).sort()).toEqual([...before, 'held'].sort());
  });

  test('stops a command that is blocked in a system call', async () => {
    expect(await interrupt(project(), 'inspect text src.txt', 'syscall src.txt', 'SIGTERM')).toBe(143);
  });

  test('that kills the launcher ends the work too', async () => {
    expect(await interrupt(project(), 'inspect text src.txt', 'syscall src.txt', 'SIGKILL')).toBeNull();
  });

  test('lets a review finish both its files', async () => {
    const cwd = project();
    await rerank(train.split(' '), { cwd });
    await interrupt(cwd, 'review out/xx accept kamana tomcat', 'delay (writeFile|open):.*dict.tsv', 'SIGINT');
    expect(fs.readFileSync(path.join(cwd, 'dict.tsv'), 'utf8')).toContain('kamana\ttomcat');
  });
});
