import * as vscode from 'vscode';
import { validateRunLabel } from '../../../server/src/protocol/run-label';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import type { Server } from '../server/server';

export async function nameRun(server: Server, { runFolder, finished, label: current }: RunEntry): Promise<void> {
  const label = await vscode.window.showInputBox({
    title: 'Name run',
    value: current,
    prompt: 'A named run is kept until you delete it. Leave this empty to remove the name.',
    validateInput: validateRunLabel,
  });
  if (label !== undefined) await server.request('rerank/labelRun', { runFolder, finished, label });
}
