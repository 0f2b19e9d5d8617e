import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readText } from '../../../server/src/base/files/text-input';
import { RunCatalog } from '../../../server/src/fronts/http/run-catalog';
import type { Problem } from '../../../server/src/protocol/run';
import { labelRun } from '../../../server/src/results/runs/history/label-run';
import { readRunEntry } from '../../../server/src/results/runs/history/run-entry';
import { openReranking } from '../../../server/src/results/runs/stored-reranking';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { inCheckout } from '../../support/checkout';
import { refusal } from '../../support/input-files';
import { scratchFolder, writeFiles } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

function storedRun(name = 'xx'): string {
  const run = path.join(scratchFolder(), 'out', name);
  fs.cpSync(inCheckout(`test/fixtures/version-1/${name}`), run, { recursive: true });
  return run;
}

test('a file that a crash filled with zeros is called damaged', async () => {
  const run = storedRun();
  const zeros = Buffer.alloc(4096);
  writeFiles(run, { 'test.rankings': zeros, 'mine.tsv': Buffer.concat([Buffer.from('a\tb\nc'), zeros]) });
  expect(await refusal((await openRun(run)).rankings('test'))).toMatchObject({ code: 'damaged-file' });
  const damaged = expect.stringContaining('damaged');
  expect(await refusal(readText(path.join(run, 'mine.tsv')))).toMatchObject({ line: 2, message: damaged });
  writeFiles(run, { 'run.json': zeros });
  expect(await refusal(openRun(run))).toMatchObject({ code: 'damaged-file', file: path.join(run, 'run.json') });
  expect(await readRunEntry(run)).toMatchObject({ damage: damaged });
});

test("a run that has lost its record says so, and does not pass for the original script's output", async () => {
  const [run, reranking] = [storedRun(), storedRun('reranking/speech')];
  writeFiles(run, { 'test.rankcompare': 'a\tb\t1\t1\n' });
  for (const folder of [run, reranking]) fs.rmSync(path.join(folder, 'run.json'));
  const missing = (folder: string) => ({
    file: path.join(folder, 'run.json'),
    message: expect.stringMatching(/missing/),
  });
  expect(await refusal(openRun(run))).toMatchObject(missing(run));
  expect(await refusal(labelRun({ runFolder: run, label: 'a' }))).toMatchObject(missing(run));
  expect(await refusal(openReranking(reranking))).toMatchObject(missing(reranking));
});

test.each(['out', 'out/xx'])('a link at %s whose target is gone is named, with its target', async (name) => {
  const folder = scratchFolder(toyLanguage({ words: 10 }).files);
  const [link, target] = [path.join(folder, name), path.join(folder, 'unplugged/disk')];
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(target, link, 'junction');
  const cause = `${link} is a link to ${target}, which is missing`;
  await expect(train(folder, corporaConfig)).rejects.toThrow(cause);
  await expect(openRun(runFolder(folder))).rejects.toThrow(cause);
  await expect(readText(path.join(link, 'a.txt'))).rejects.toThrow(cause);
});

test('serving says once that it leaves out a linked output folder, and what to serve instead', async () => {
  const [output, project] = [path.dirname(storedRun()), scratchFolder()];
  fs.symlinkSync(output, path.join(project, 'results'), 'junction');
  const warnings: Problem[] = [];
  const catalog = new RunCatalog(project, (problem) => warnings.push(problem));
  expect([await catalog.list(), await catalog.list()]).toEqual([[], []]);
  expect(warnings).toMatchObject([
    { file: path.join(project, 'results'), message: expect.stringContaining(`serve ${output}`) },
  ]);
});
