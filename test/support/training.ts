import fs from 'node:fs';
import path from 'node:path';
import { inlineWorkers } from '../../server/src/base/threads/task';
import { createGlobalContext } from '../../server/src/induction/authoring/services';
import { runPlan } from '../../server/src/jobs/kinds/run-training';
import { loadTrainingPlan } from '../../server/src/project/config-file';
import { writeFiles } from './scratch';

/** The settings that `config` gives the language `xx` in `folder`. The run goes to `out/xx`. */
export function load(folder: string, config: string, flags = {}) {
  writeFiles(folder, { 'rerank.config': config });
  const request = { configFile: 'rerank.config', language: 'xx', subdirectory: 'out', workingDirectory: folder };
  return loadTrainingPlan({ ...request, ...flags });
}

export async function train(folder: string, config: string, flags = {}, onNote?: (line: string) => void) {
  const host = { workers: inlineWorkers, onProgress() {}, onLog() {}, context: createGlobalContext(onNote) };
  const plan = await load(folder, config, flags);
  return host.context.runAndDispose(() => runPlan(plan, host));
}

export const runFolder = (folder: string) => path.join(folder, 'out/xx');

export function outputLines(folder: string, name: string): string[] {
  return fs
    .readFileSync(path.join(runFolder(folder), name), 'utf8')
    .split('\n')
    .slice(0, -1);
}
