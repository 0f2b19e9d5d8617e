import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { featureAtLine } from '../../../client/extension/trial/feature-at-line';
import { LatestOnly } from '../../../client/extension/trial/latest-only';
import { projectFolderOf } from '../../../client/extension/trial/project-folder';

afterEach(() => void vi.useRealTimers());

test("a feature's lines start at its comment", () => {
  const text =
    'const a = 1;\n/** @factory Feature */\nclass A {\n  // Soon.\n}\n/**\n * @factory Feature\n */\nclass B {}\n';
  const features = [{ line: 3 }, { line: 9 }];
  const found = text.split('\n').map((_, index) => featureAtLine(features, text, index + 1)?.line);
  expect(found).toEqual([3, 3, 3, 3, 3, 9, 9, 9, 9, 9]);
});

test('a file belongs to the nearest folder above it that has a config', () => {
  const configs = ['/w/rerank.config', '/w/es/rerank.config', '/w/es/old/rerank.config'].map((file) =>
    path.resolve(file),
  );
  const projectOf = (file: string) => projectFolderOf(path.resolve(file), configs);
  expect(projectOf('/w/es/features/a.factory.ts')).toBe(path.resolve('/w/es'));
  expect(projectOf('/w/es2/a.factory.ts')).toBe(path.resolve('/w'));
  expect(projectOf('/other/a.factory.ts')).toBeUndefined();
});

function startQueue() {
  vi.useFakeTimers();
  const queue = new LatestOnly();
  const [log, finishers] = [[] as string[], [] as (() => void)[]];
  const add = (name: string) =>
    queue.add({
      graceSeconds: 10,
      async run(signal, isWanted) {
        await new Promise<void>((resolve) => {
          finishers.push(resolve);
          signal.addEventListener('abort', () => resolve());
        });
        log.push(`${name} ${signal.aborted ? 'aborted' : isWanted() ? 'shown' : 'dropped'}`);
      },
    });
  const finish = () => (finishers.at(-1)?.(), vi.advanceTimersByTimeAsync(0));
  return { queue, log, add, finish };
}

test('a running trial finishes, and only the newest of those that wait follows it', async () => {
  const { log, add, finish } = startQueue();
  ['a', 'b', 'c'].forEach(add);
  await finish();
  await vi.advanceTimersByTimeAsync(60_000);
  await finish();
  expect(log).toEqual(['a dropped', 'c shown']);
});

test('a stuck trial gives way to a newer one, and Cancel drops the waiting one too', async () => {
  const { queue, log, add, finish } = startQueue();
  ['a', 'b'].forEach(add);
  await vi.advanceTimersByTimeAsync(10_000);
  add('c');
  queue.cancel();
  await finish();
  await finish();
  expect(log).toEqual(['a aborted', 'b aborted']);
});
