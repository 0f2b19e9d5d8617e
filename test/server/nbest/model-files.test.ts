import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../server/src/base/threads/task';
import { Context } from '../../../server/src/factory/injection/context';
import { MessageOutput } from '../../../server/src/nbest/files/message-file';
import { readRefrModel, writeRefrModel } from '../../../server/src/nbest/files/refr-model-file';
import { runReranker } from '../../../server/src/nbest/run/run-reranker';
import { loadRerankingSettings } from '../../../server/src/project/master-config';
import { refusal, scratchFile } from '../../support/input-files';
import { asLines, encode, messagesIn, speechProject } from '../../support/nbest-files';
import { scratchFolder } from '../../support/scratch';

const READER = 'PerceptronModelProtoReader()';
const learned = {
  ...{ name: 'm', spec: 'PerceptronModel(name("m"))', epoch: 3, trainingErrors: 20 },
  ...{ names: ['año'.repeat(400), '(id 9)'], ids: [0, 1], raw: [0, -2], averaged: [0.5, -1] },
};

function written(compression: 'gzip' | 'none', framing: 'base64' | 'counted') {
  const file = scratchFile('');
  writeRefrModel(new MessageOutput(file, compression), learned, framing);
  return file;
}

test("a model has what ReFr's reader needs, a raw weight of 0 included", () => {
  const [header, ...weights] = messagesIn(fs.readFileSync(written('gzip', 'base64')));
  expect(header).toMatchObject({
    1: [Buffer.from('m')],
    2: [3],
    7: [Buffer.from(READER)],
    8: [20],
    9: [Buffer.from(learned.spec)],
  });
  expect(weights).toEqual([
    { 1: [Buffer.from(learned.names[0])], 2: [0], 4: [0], 6: [0.5] },
    { 2: [9], 4: [-2], 6: [-1] },
  ]);
});

test('without base64 only the first message follows its length, as ReFr reads it', async () => {
  const file = written('none', 'counted');
  const text = fs.readFileSync(file, 'latin1');
  const [digits] = /^\d+/.exec(text)!;
  expect(text.slice(digits.length + Number(digits))).toMatch(/^([\w+/=]+\n){2}$/);
  expect(await readRefrModel(file)).toEqual(learned);
});

test('weights may be in the first message, and one kind serves for both', async () => {
  // prettier-ignore
  const header = encode([[7, READER], [4, [[1, [[1, 'f'], [4, { float: 2 }]]]]]]);
  const file = scratchFile(asLines([header, encode([[1, 'f']])]));
  expect(await readRefrModel(file)).toMatchObject({ names: ['f'], raw: [3], averaged: [3] });
});

test('a model that is cut between lines, damaged, empty or something else is refused', async () => {
  const lines = fs.readFileSync(written('none', 'base64'), 'latin1').split('\n');
  const refusalOf = (content: string | Uint8Array) => refusal(readRefrModel(scratchFile(content)));
  expect(await refusalOf(lines.slice(0, 2).join('\n'))).toMatchObject({ code: 'damaged-file', line: 2 });
  expect(await refusalOf(lines.with(1, lines[1].slice(0, 40)).join('\n'))).toMatchObject({
    code: 'bad-message',
    line: 2,
  });
  expect(await refusalOf('')).toMatchObject({ code: 'damaged-file' });
  expect(await refusalOf(speechProject()['dev.gz'])).toMatchObject({ code: 'bad-message', line: 1 });
});

test('a run that is stopped leaves its best epoch in a checkpoint, and one that ends leaves none', async () => {
  const folder = scratchFolder({ ...speechProject(), 'speech.model': 'earlier' });
  const [model, checkpoint] = ['speech.model', 'speech.model.checkpoint'].map((name) => path.join(folder, name));
  const settings = await loadRerankingSettings(
    { workingDirectory: folder, configFile: 'speech.infact' },
    new Context(),
  );
  const host = {
    workers: inlineWorkers,
    checkpointSeconds: 0,
    onProgress() {},
    onLog() {},
    constructModel: async () => undefined,
  };
  const onLog = (line: string) => {
    if (line.startsWith('Epoch 1')) throw new Error('stopped');
  };
  await expect(runReranker(settings, { ...host, onLog })).rejects.toThrow('stopped');
  expect(await readRefrModel(checkpoint)).toMatchObject({ name: 'speech', epoch: 0 });
  expect(fs.readFileSync(model, 'utf8')).toBe('earlier');

  await runReranker(settings, host);
  expect(fs.readdirSync(folder).sort()).toEqual(['dev.gz', 'speech.infact', 'speech.model', 'train.gz']);
});
