import type { Connection } from 'vscode-languageserver/node';
import { ResidentTrainer } from '../../jobs/process/resident-trainer';
import { handleRequest } from './custom-messages';
import { notifierOf, outcomeOfError, signalOf } from './job-requests';
import type { Workspace } from './workspace';

export function serveTrial(connection: Connection, workspace: Workspace): void {
  const trainer = new ResidentTrainer();

  handleRequest(connection, 'rerank/tryFeature', async ({ trainingId, ...trial }, token) => {
    const { runFolder, file = runFolder } = trial;
    const request = { ...trial, workingDirectory: workspace.workingDirectoryOf(file), types: [...workspace.folders] };
    try {
      const summary = await trainer.run(
        { kind: 'trial', request },
        notifierOf(connection, trainingId),
        signalOf(token),
      );
      return { status: 'done', runFolder, summary };
    } catch (error) {
      return outcomeOfError(error);
    }
  });
}
