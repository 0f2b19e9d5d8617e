import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

test("a copied project's run names the copy's files, and else the original's", async () => {
  const original = scratchFolder({
    ...toyLanguage().files,
    'x.infact': 'features = {IdfRatio()}; model = LinearModel();',
  });
  await train(original, `${corporaConfig}spec=x.infact\n`);
  const copy = scratchFolder();
  fs.cpSync(original, copy, { recursive: true, filter: (file) => !file.endsWith('en.jsonl') });

  const { settings, inputs } = (await openRun(runFolder(copy))).record!;
  expect(settings.config).toMatchObject({
    dictfile: path.join(copy, 'dict.tsv'),
    wikitrg: path.join(original, 'en.jsonl'),
  });
  expect(Object.keys(inputs)).toContain(settings.config.dictfile);
});
