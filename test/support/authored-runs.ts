import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { corporaConfig, dictionaryText, toyLanguage } from './toy-language';

const { pairs, files } = toyLanguage();

/** Methods that never return, once they have called `started`. */
export const endlessMethods = {
  'in score': 'score(): number { started(); for (;;); }',
  'after an await': 'async scoreBatch(): Promise<number[]> { await delay(1); started(); for (;;); }',
  'in a timer': 'scoreBatch() { return new Promise<number[]>(() => setTimeout(() => { started(); for (;;); })); }',
  'of awaits': 'async scoreBatch(): Promise<number[]> { started(); for (;;) await null; }',
};

/** A project whose spec uses a feature with this method, on line 7. Its dispose hook takes a while. */
export function projectWith(method: string, afterDisposing = ''): Record<string, string> {
  const feature = `import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
function started() { writeFileSync('starting', String(process.pid)); renameSync('starting', 'started'); }

/** @factory Feature */
export class Probe {
  ${method}
  /** @dispose */
  async close() { await delay(400); appendFileSync('disposed', 'once'); ${afterDisposing} }
}`;
  return {
    ...files,
    'dict.tsv': dictionaryText(pairs),
    'rerank.config': `${corporaConfig}spec=experiment.infact\n`,
    'experiment.infact': 'features = {PaperFeatures(), Probe()};\nmodel = LinearModel();\n',
    'probe.factory.ts': feature,
  };
}

/** Waits for the feature to call `started`, and returns the id of its process. */
export async function whenStarted(folder: string): Promise<number> {
  const read = () => Number(fs.readFileSync(path.join(folder, 'started'), 'utf8'));
  const processId = await vi.waitFor(read, { timeout: 60_000, interval: 10 });
  onTestFinished(() => void (isRunning(processId) && process.kill(processId, 'SIGKILL')));
  return processId;
}

export const disposals = (folder: string) => fs.readFileSync(path.join(folder, 'disposed'), 'utf8');

/** An orphan that has ended stays a zombie where nothing reaps it, as in a container. */
export function isRunning(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return process.platform !== 'linux' || !/^State:\s+Z/m.test(fs.readFileSync(`/proc/${processId}/status`, 'utf8'));
  } catch {
    return false;
  }
}
