import fs from 'node:fs';
import { mosesProject, speechLists, speechProject } from '../../support/nbest-files';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

test('Run spec shows the loss by epoch and the reranked lists, and links to an error', async ({
  editor,
  page,
  results,
  workspace,
}) => {
  for (const [name, content] of Object.entries(speechProject(120))) fs.writeFileSync(workspace.path(name), content);
  await editor.open();
  await editor.openFile('speech.infact');
  await editor.runCommand('Rerank: Run spec');
  await expect(editor.activeTab).toHaveText('Results: speech.infact');
  expect(workspace.has('speech.model')).toBe(true);

  const { epochs, bestEpoch, lists } = JSON.parse(workspace.read('results/reranking/speech/run.json')).summary;
  await expect(results.region('Devtest loss')).toContainText(epochs[bestEpoch].devtestLoss.toFixed(4));
  await expect(results.region('Devtest loss').getByRole('row', { name: 'Oracle' })).toContainText(
    epochs[0].oracleLoss.toFixed(4),
  );
  const chart = results.region('Loss by epoch');
  await expect(chart.getByRole('img')).toHaveCount(epochs.length);
  await expect(chart.locator('.readout')).toContainText(`Epoch ${bestEpoch}:`);
  await expect(results.position).toContainText('of 120');
  await expect(results.rankedWord).toHaveText('utterance 1');
  await chart.getByRole('group').press('ArrowRight');
  await expect(chart.locator('.readout')).toContainText(`Epoch ${bestEpoch + 1}:`);

  await results.list.press('End');
  await expect(results.rankedWord).toHaveText('utterance 120');
  const { reference, candidates } = speechLists(120, 7)[119];
  await expect(results.ranking).toContainText(reference!);
  await expect(results.candidates).toHaveCount(candidates.length);
  await expect(results.candidates.filter({ hasText: /#1$/ })).toContainText(candidates[0].text);

  await results.chooseSet('Better');
  await expect(results.position).toContainText(`of ${lists.better}`);
  await results.words.nth(3).click();
  await expect(results.ranking).toContainText(await results.words.nth(3).locator('.word').innerText());
  const key = await results.rankedWord.innerText();
  await editor.reload();
  await expect(results.rankedWord).toHaveText(key);

  const line = workspace.append('speech.infact', 'mapper_mode = true;');
  await editor.runCommand('Rerank: Run spec');
  await editor.quickPick('speech.infact').click();
  await expect(editor.notification(`speech.infact:${line}:`)).toContainText('Hadoop');

  await test.step("lists in Moses's form train, and show their corpus BLEU", async () => {
    for (const [name, content] of Object.entries(mosesProject())) fs.writeFileSync(workspace.path(name), content);
    await editor.runCommand('View: Close All Editors');
    await editor.openFile('moses.infact');
    await editor.runCommand('Rerank: Run spec');
    await expect(editor.activeTab).toHaveText('Results: moses.infact');
    const { corpus } = JSON.parse(workspace.read('results/reranking/moses/run.json')).summary;
    expect(corpus.reranked).toBeGreaterThan(corpus.baseline);
    const card = results.region('Corpus BLEU');
    await expect(card.locator('.figure')).toHaveText((100 * corpus.reranked).toFixed(2));
    await expect(card.getByRole('row', { name: 'Before reranking' })).toContainText((100 * corpus.baseline).toFixed(2));
    await expect(results.position).toContainText('of 30');
    await expect(results.rankedWord).toHaveText('Set 1 (id 0)');
    await expect(results.ranking).toContainText(speechLists(1, 7)[0].reference!);
    await saveScreenshot(page, 'moses');
  });
  await test.step("ReFr's .config files are InFact, whatever their names suggest", async () => {
    for (const name of ['asr.config', 'reranker.config']) {
      workspace.write(name, 'model = PerceptronModel(name("m"), step_size(1));\n');
      await editor.openFile(name);
      await expect(editor.statusBar).toContainText('InFact');
      await expect(editor.underlinedErrors).toHaveCount(1);
    }
    workspace.write('master.config', speechProject()['speech.infact']);
    await editor.runCommand('View: Close All Editors');
    await editor.runCommand('Rerank: Run spec');
    await editor.quickPick('master.config').click();
    await expect(editor.activeTab).toHaveText('Results: master.config');
  });
});
