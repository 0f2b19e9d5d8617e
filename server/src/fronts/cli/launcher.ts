#!/usr/bin/env node
// Runs the command in a child process, and stays idle. Node handles a signal only between callbacks, so a busy process
// cannot promise to stop. The child can also be given the flags that a limit on the address space requires.
import { spawn } from 'node:child_process';
import { fstatSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {
  addressSpaceEnvironment,
  addressSpaceFlags,
  describeAddressSpaceLimit,
  isMemorySignal,
} from '../../base/address-space';
import { WATCHDOG_FLAG } from '../../jobs/process/parent-pipe';
import { hideCertificates } from './certificates';
import { KILL_SECONDS, LAUNCHER_PIPE_VARIABLE, STOP_SIGNALS } from './stopping';

const args = process.argv.slice(2);
const stdio: (number | 'ignore' | 'pipe')[] = [0, 1, 2];
for (const descriptor of descriptorsNamedIn(args)) {
  while (stdio.length < descriptor) stdio.push('ignore');
  stdio[descriptor] = descriptor;
}
const pipe = stdio.push('pipe') - 1;

let interruption: NodeJS.Signals | undefined;
for (const signal of STOP_SIGNALS) {
  process.on(signal, () => {
    interruption ??= signal;
    // Close the pipe instead of passing the signal on: on Windows, a signal kills without any cleanup.
    child.stdio[pipe]?.destroy();
    setTimeout(() => child.kill('SIGKILL'), KILL_SECONDS * 1000);
  });
}

const flags = [...process.execArgv, WATCHDOG_FLAG, ...addressSpaceFlags()];
const [script, environment] =
  args[0] === 'run-model'
    ? ['run-model-start.js', hideCertificates(addressSpaceEnvironment())]
    : ['commands.js', addressSpaceEnvironment()];
const child = spawn(process.execPath, [...flags, path.join(__dirname, script), ...args], {
  stdio,
  env: { ...environment, [LAUNCHER_PIPE_VARIABLE]: String(pipe) },
});
child.on('error', (error) => fail(`The command could not be started: ${error.message}`));
child.on('exit', (code, signal) => {
  if (interruption) process.exit(128 + os.constants.signals[interruption]);
  if (signal === null) process.exit(code);
  const limit = describeAddressSpaceLimit();
  if (limit && isMemorySignal(signal)) fail(`There is not enough memory. ${limit}`);
  // End in the same way, so that the caller sees the cause.
  process.removeAllListeners(signal).kill(process.pid, signal);
  process.exit(128 + os.constants.signals[signal]);
});

/** A shell passes `>(gzip >out.gz)` as a path such as `/dev/fd/63`. */
function descriptorsNamedIn(texts: readonly string[]): number[] {
  return texts.flatMap((text) => {
    const descriptor = Number(/\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(text)?.[1]);
    try {
      fstatSync(descriptor);
      return descriptor;
    } catch {
      return [];
    }
  });
}

function fail(message: string): never {
  console.error(`error: ${message}`);
  process.exit(1);
}
