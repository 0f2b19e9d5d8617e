// Runs one test file with Vitest's runner and assertions, but without Vite. scripts/test-windows.mjs bundles the two.
import { startTests, type VitestRunnerConfig } from '@vitest/runner';
import { getTasks, getTestName } from '@vitest/runner/utils';

const file = process.argv[1];
const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: { hooks: 'stack', setupFiles: 'list', seed: 0 },
  maxConcurrency: 5,
  testTimeout: 180_000,
  hookTimeout: 180_000,
  retry: 0,
  tags: [],
} as unknown as VitestRunnerConfig;
// `expect` reads the state of the worker that it runs in.
Object.assign(globalThis, { __vitest_worker__: { config, filepath: file } });

const tasks = getTasks(await startTests([file], { config, importFile: () => import('bundled-test-file') }));
const tests = tasks.filter(({ type }) => type === 'test');
const count = (state: string) => tests.filter(({ result }) => result?.state === state).length;
const skipped = tests.length - count('pass') - count('fail');
console.log(`${count('pass')} passed, ${count('fail')} failed, ${skipped} skipped`);
for (const task of tasks) {
  for (const { stack, message, diff } of task.result?.errors ?? [])
    console.log(`\n  ${getTestName(task)}\n${(stack ?? message).split('\n').slice(0, 8).join('\n')}\n${diff ?? ''}`);
}
process.exit(count('pass') > 0 && tasks.every(({ result }) => result?.state !== 'fail') ? 0 : 1);
