import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import { configWith, eventually, toyConfig, uriOf } from './sample-workspace';

function train(config?: vscode.Uri): Thenable<TrainOutcome | undefined> {
  return vscode.commands.executeCommand('rerank.trainLanguage', config);
}

function panelTitles(): string[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ input }) => input instanceof vscode.TabInputWebview).map(({ label }) => label);
}

async function configure(settings: Record<string, unknown>): Promise<void> {
  for (const name of ['outputFolder', 'l1', 'l2']) {
    await vscode.workspace.getConfiguration('rerank').update(name, settings[name]);
  }
}

suite('Train language', () => {
  teardown(async () => {
    await configure({});
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  test('trains the active config into results/, and Open results reopens the run', async () => {
    await vscode.window.showTextDocument(uriOf('rerank.config'));
    const outcome = await train();
    assert.equal(outcome?.status, 'done');
    assert.equal(outcome.runFolder, uriOf('results/id').fsPath);
    await eventually(() => assert.deepEqual(panelTitles(), ['Results: id']));

    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    await eventually(() => assert.deepEqual(panelTitles(), []));
    await vscode.commands.executeCommand('rerank.openResults', uriOf('results/id/run.json'));
    await vscode.commands.executeCommand('rerank.openResults', uriOf('results/id'));
    await eventually(() => assert.deepEqual(panelTitles(), ['Results: id']));
  });

  test('uses the settings, and refuses a second training into the same folder', async () => {
    await configure({ outputFolder: 'other 100%', l1: 0.000125, l2: 0.25 });
    const config = toyConfig();
    const outcomes = await Promise.all([train(config), train(config)]);
    assert.deepEqual(outcomes.map((outcome) => outcome?.status).sort(), ['done', undefined]);
    const run = fs.readFileSync(uriOf('toy/other 100%/id/run.json').fsPath, 'utf8');
    assert.match(run, /"l1": ?0.000125/);
    assert.match(run, /"l2": ?0.25/);
  });

  test('fails on the line that the editor underlines, and opens no panel', async () => {
    const config = configWith('broken.rerank', 'trainAmount=lots');
    const outcome = await train(config);
    assert.equal(outcome?.status, 'failed');
    assert.deepEqual(
      outcome.problems.map(({ file, line }) => [file, line]),
      [[config.fsPath, 1]],
    );
    assert.deepEqual(panelTitles(), []);
  });
});
