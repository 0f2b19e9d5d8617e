import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver/node';
import type { TrainOutcome } from '../../../../server/src/protocol/requests';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from './editor';

const config = 'dictfile=dict.tsv\nwikisrc=src.jsonl\nwikitrg=en.jsonl\nminfreq=1\n';

/** A made-up language that is English with an "o" after each word. */
function twinCorpora(size: number) {
  const spell = (index: number) => [...String(index + 1000)].map((digit) => 'bcdfghjklm'[Number(digit)]).join('');
  const words = Array.from({ length: size }, (_, index) => spell(index));
  const corpus = (ending: string) =>
    words
      .map((_, id) => [1, 3, 7, 11, 13].map((step) => words[(id * step + step) % size] + ending).join(' '))
      .map((text, id) => JSON.stringify({ id: String(id), text }))
      .join('\n');
  const dictionary = words.slice(10).map((word) => `${word}o\t${word}\n`);
  return { 'src.jsonl': corpus('o'), 'en.jsonl': corpus(''), 'dict.tsv': dictionary.join('') };
}

async function startProject(files: Record<string, string>) {
  const folder = scratchFolder({ 'rerank.config': config, ...files });
  const editor = await startEditor([folder]);
  const progress: { trainingId: string; fraction: number }[] = [];
  const log: string[] = [];
  editor.connection.onNotification('rerank/trainProgress', (params) => void progress.push(params));
  editor.connection.onNotification('rerank/trainLog', ({ line }) => void log.push(line));
  const runs = path.join(folder, 'runs');
  const params = {
    trainingId: 't',
    configFile: path.join(folder, 'rerank.config'),
    language: 'xx',
    subdirectory: runs,
  };
  const train = (token = CancellationToken.None) =>
    editor.connection.sendRequest<TrainOutcome>('rerank/train', params, token);
  return { ...editor, folder, runs, progress, log, train };
}

test('a training reports progress and a log, and its run can be browsed and trained again', async () => {
  const { connection, folder, runs, progress, log, train } = await startProject(twinCorpora(100));
  const runFolder = path.join(runs, 'xx');
  expect(await train()).toMatchObject({ status: 'done', runFolder, summary: { test: { words: 30 } } });
  expect(progress.at(-1)).toMatchObject({ trainingId: 't', fraction: 1 });
  expect(log.join('\n')).toContain('top-10');

  const query = { runFolder, set: 'lexicon', search: 'CBBCO', offset: 0, limit: 5 };
  const row = { word: 'cbbco', best: 'cbbc', inDictionary: false };
  expect(await connection.sendRequest('rerank/words', query)).toMatchObject({ total: 1, rows: [row] });
  const ranking = await connection.sendRequest('rerank/ranking', { runFolder, set: 'lexicon', word: 'cbbco', k: 1 });
  expect(ranking).toMatchObject({ candidates: [{ word: 'cbbc' }] });

  writeFiles(folder, { ...twinCorpora(40), 'rerank.config': `${config}byfreq=true` });
  expect(await train()).toMatchObject({
    summary: { warnings: expect.arrayContaining([expect.objectContaining({ code: 'useless-key' })]) },
  });
  expect(await connection.sendRequest('rerank/summary', { runFolder })).toMatchObject({ test: { words: 10 } });
});

test('a bad config fails as the editor shows it', async () => {
  const text = `${config}seed=x`;
  const { folder, open, diagnostics, train } = await startProject({ ...twinCorpora(40), 'rerank.config': text });
  await open(uriOf(folder, 'rerank.config'), text);
  await eventually(() => expect(diagnostics.size).toBe(1));
  const [[{ code, message, range }]] = diagnostics.values();
  const place = { line: range.start.line + 1, column: range.start.character + 1 };
  expect(await train()).toMatchObject({ status: 'failed', problems: [{ code, message, ...place }] });
});

test('bad data fail with their file and line', async () => {
  const { folder, train } = await startProject({ ...twinCorpora(40), 'src.jsonl': '{"id":"1","text":"a"}\n{"id":' });
  expect(await train()).toMatchObject({
    status: 'failed',
    problems: [{ file: path.join(folder, 'src.jsonl'), line: 2 }],
  });
});

describe('during a long training', () => {
  async function startLongTraining() {
    const project = await startProject(twinCorpora(20_000));
    const cancellation = new CancellationTokenSource();
    const outcome = project.train(cancellation.token);
    await eventually(() => expect(project.progress).not.toEqual([]));
    // The staging folder is named after the process that writes it.
    const trainerId = Number(/@([1-9]\d*)-[\d-]+$/.exec(fs.readdirSync(project.runs)[0])?.[1]);
    expect(isRunning(trainerId)).toBe(true);
    onTestFinished(() => void (isRunning(trainerId) && process.kill(trainerId, 'SIGKILL')));
    return { ...project, outcome, trainerId, cancel: () => cancellation.cancel() };
  }

  function isRunning(processId: number): boolean {
    try {
      return process.kill(processId, 0);
    } catch {
      return false;
    }
  }

  test('typing is answered, a second training is refused, and Cancel leaves nothing behind', async () => {
    const { folder, runs, open, ask, train, outcome, trainerId, cancel } = await startLongTraining();
    await open(uriOf(folder, 'rerank.config'), 'useLog=');
    expect(await ask('completion', uriOf(folder, 'rerank.config'), 0, 7)).toHaveLength(2);
    expect(await train()).toMatchObject({ status: 'failed', problems: [{ code: 'already-training' }] });

    cancel();
    expect(await outcome).toEqual({ status: 'cancelled' });
    expect(isRunning(trainerId)).toBe(false);
    expect(fs.readdirSync(runs)).toEqual([]);
    writeFiles(folder, twinCorpora(40));
    expect(await train()).toMatchObject({ status: 'done' });
  });

  test('a trainer that is killed is reported as a crash', async () => {
    const { runs, outcome, trainerId } = await startLongTraining();
    process.kill(trainerId, 'SIGKILL');
    expect(await outcome).toMatchObject({ status: 'crashed' });
    expect(fs.readdirSync(runs)).toEqual([]);
  });

  test('the trainer gives up when the server dies', async () => {
    const { server, runs, outcome } = await startLongTraining();
    outcome.catch(() => {});
    server.kill('SIGKILL');
    await eventually(() => expect(fs.readdirSync(runs)).toEqual([]));
  });
});
