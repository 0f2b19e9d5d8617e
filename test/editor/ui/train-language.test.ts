import { expect, test } from '../harness/fixtures';

test('Train language asks only necessary questions, and refreshes the panel', async ({
  editor,
  results,
  workspace,
  page,
}) => {
  // Few documents make the task hard enough that less training data changes the scores.
  workspace.useToyLanguage({ documents: 12 });
  await editor.open();

  await test.step('with one config and one language, it asks nothing', async () => {
    await editor.runCommand('Rerank: Train language');
    await results.showView('Words');
    await results.chooseSet('Blind');
  });

  await test.step('unsaved changes are offered for saving, and retraining refreshes the panel', async () => {
    const before = await results.region('Test accuracy').innerText();
    const word = await results.selectedWord.innerText();
    await editor.openFile('rerank.config');
    await editor.typeAtEnd('\ntrainAmount=0.1\n');
    await expect(editor.codeLens).toHaveText('Train');
    await editor.codeLens.click();
    await page.getByRole('button', { name: 'Save and Train' }).click();

    await expect(editor.activeTab).toHaveText('Results: id');
    await expect(results.region('Test accuracy')).not.toHaveText(before, { useInnerText: true });
    await expect(results.rankedWord).toHaveText(word);
    expect(workspace.read('rerank.config')).toContain('trainAmount=0.1');
    expect(JSON.parse(workspace.read('results/id/run.json')).settings.config.trainAmount).toBe(0.1);
  });

  await test.step('the run button of a training spec trains with that spec', async () => {
    workspace.write('linear.infact', 'model = LinearModel();');
    await editor.openFile('linear.infact');
    await page.getByRole('button', { name: 'Run spec' }).click();
    await expect(editor.activeTab).toHaveText('Results: id');
    expect(JSON.parse(workspace.read('results/id/run.json')).settings.config.spec).toBe(
      workspace.path('linear.infact'),
    );
  });

  await test.step('an open config of any name is the one that trains, for the language that it names', async () => {
    workspace.write('hindi.config', `language=hi\n${workspace.read('rerank.config').replaceAll('$LANG$', 'id')}`);
    await editor.openFile('hindi.config');
    await expect(editor.codeLens).toHaveText('Train');
    await editor.runCommand('Rerank: Train language');
    await expect(editor.activeTab).toHaveText('Results: hi');
  });

  await test.step('it asks which config, and asks for a name if it finds no language', async () => {
    workspace.write('plain.rerank', workspace.read('rerank.config').replaceAll('$LANG$', 'id'));
    await editor.runCommand('Rerank: Train language');
    await editor.quickPick('plain.rerank').click();
    await page.getByPlaceholder('A name such as es').fill('bahasa');
    await page.keyboard.press('Enter');
    await expect(editor.activeTab).toHaveText('Results: bahasa');

    await editor.openFile('plain.rerank');
    await page.getByRole('button', { name: 'Train language' }).click();
    await expect(editor.quickInput).toHaveValue('bahasa');
  });
});
