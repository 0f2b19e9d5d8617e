import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { configWith, eventually, uriOf, write } from './sample-workspace';

function errorLines(uri: vscode.Uri): number[] {
  const errors = vscode.languages.getDiagnostics(uri).filter((d) => d.severity === vscode.DiagnosticSeverity.Error);
  return errors.map(({ range }) => range.start.line);
}

suite('editing a config', () => {
  teardown(() => vscode.commands.executeCommand('workbench.action.closeAllEditors'));

  test("only rerank's own file names get the config language", async () => {
    const names = ['rerank-es.config', 'es.rerank.config', 'es.rerank', 'web.config', 'my-rerank.config'];
    const claimed = [];
    for (const name of names) {
      const { languageId } = await vscode.workspace.openTextDocument(write(name, ''));
      if (languageId === 'rerank-config') claimed.push(name);
    }
    assert.deepEqual(claimed, names.slice(0, 3));
  });

  test('a mistake is reported, and cleared by an unsaved edit', async () => {
    const uri = configWith('mistake.rerank', 'trainAmount=lots');
    const editor = await vscode.window.showTextDocument(uri);
    await eventually(() => assert.deepEqual(errorLines(uri), [0]));

    await editor.edit((edit) => edit.replace(editor.document.lineAt(0).range, 'trainAmount=0.5'));
    await eventually(() => assert.deepEqual(errorLines(uri), []));
    await editor.document.save();
  });

  test('a missing file stops being an error when it appears', async () => {
    const text = fs.readFileSync(uriOf('rerank.config').fsPath, 'utf8');
    const uri = write('late.rerank', `dictfile=late.tsv\n${text.replace(/^dictfile=.*/m, '')}`);
    await vscode.window.showTextDocument(uri);
    await eventually(() => assert.deepEqual(errorLines(uri), [0]));

    await vscode.workspace.fs.writeFile(uriOf('late.tsv'), Buffer.from('kucing\tcat\n'));
    await eventually(() => assert.deepEqual(errorLines(uri), []));
  });

  test('hovering over a key explains it', async () => {
    const uri = configWith('hover.rerank', 'trainAmount=0.5');
    await vscode.window.showTextDocument(uri);
    const position = new vscode.Position(0, 3);
    const [hover] = await vscode.commands.executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', uri, position);
    assert.match((hover.contents[0] as vscode.MarkdownString).value, /training third/);
  });
});
