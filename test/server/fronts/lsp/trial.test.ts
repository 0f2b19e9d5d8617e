import path from 'node:path';
import { expect, test } from 'vitest';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver/node';
import { endlessMethods, isRunning, projectWith, whenStarted } from '../../../support/authored-runs';
import { rerank } from '../../../support/run-cli';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { startEditor } from './editor';

async function trainedProject(method: string) {
  const folder = scratchFolder({
    ...projectWith(method),
    'experiment.infact': 'double power = 2.0; model = LinearModel();',
  });
  await rerank(['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config'], { cwd: folder });
  return folder;
}

test('trials share a process, which sees each saved change, survives an error, and is replaced after Cancel', async () => {
  const printing = (body: string) =>
    `constructor() { console.log('in ' + process.pid); } score(word: string, candidate: string): number { ${body} }`;
  const folder = await trainedProject(printing('return 1;'));
  const { connection } = await startEditor([folder]);
  const processes = new Set<string>();
  connection.onNotification('rerank/trainLog', ({ line }) => void (line.startsWith('in ') && processes.add(line)));
  const file = path.join(folder, 'probe.factory.ts');
  const tryWith = (method: string, token = CancellationToken.None) => {
    writeFiles(folder, { 'probe.factory.ts': projectWith(method)['probe.factory.ts'] });
    const request = { trainingId: 't', feature: 'Probe', file, runFolder: path.join(folder, 'out/xx') };
    return connection.sendRequest('rerank/tryFeature', request, token);
  };

  expect(await tryWith(printing('return 1;'))).toMatchObject({
    summary: { verdict: 'constant', warnings: [{ file, line: 6 }] },
  });
  expect(await tryWith(printing('throw new Error("no");'))).toMatchObject({
    status: 'failed',
    problems: [{ file, line: 7 }],
  });
  expect(await tryWith(printing('return candidate.charCodeAt(0);'))).toMatchObject({ summary: { verdict: 'unclear' } });
  expect(await tryWith(printing('return +;'))).toMatchObject({
    problems: [{ file, line: 7, code: 'typescript-syntax' }],
  });
  expect(processes.size).toBe(1);

  const cancellation = new CancellationTokenSource();
  const endless = tryWith(endlessMethods['in score'], cancellation.token);
  const processId = await whenStarted(folder);
  cancellation.cancel();
  expect([await endless, isRunning(processId)]).toEqual([{ status: 'cancelled' }, false]);
  expect(await tryWith(printing('return 1;'))).toMatchObject({ status: 'done' });
  await expect.poll(() => processes.size).toBe(2);
});

test("the command takes a name, or a spec with the run's variables, and names what it cannot find", async () => {
  const cwd = await trainedProject(
    'constructor(private x = 0.0) {} score(_: string, candidate: string) { return candidate.charCodeAt(0) ** this.x; }',
  );
  const tryFeature = (...args: string[]) => rerank(['try-feature', ...args, '--json'], { cwd });
  expect(JSON.parse((await tryFeature('Probe', 'out/xx')).stdout)).toMatchObject({
    verdict: 'constant',
    gain: { mrr: 0, p: 1 },
    gained: 0,
    lost: 0,
  });
  expect(JSON.parse((await tryFeature('Probe(x(power))', 'out/xx')).stdout).verdict).toBe('unclear');
  expect(await tryFeature('Prob', 'out/xx')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Did you mean "Probe"?'),
  });
  expect(await tryFeature('Probe', 'out')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There is no run here'),
  });
});
