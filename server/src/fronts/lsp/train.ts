import type { CancellationToken, Connection } from 'vscode-languageserver/node';
import { InputError } from '../../base/input-error';
import { forkTrainer } from '../../jobs/process/fork-trainer';
import { formatResult, type Job, type JobKind, type ResultOf } from '../../jobs/process/job';
import { resolveConfigFile } from '../../project/config-file';
import { experimentFolder } from '../../project/experiment-job';
import type { ExperimentRequest, ExperimentResult } from '../../protocol/experiments';
import type { RunSpecParams, TrainOutcome, TrainParams } from '../../protocol/requests';
import type { RerankingResult } from '../../protocol/reranking';
import { runFolderOf } from '../../settings/train-settings';
import { handleRequest } from './custom-messages';
import { notifierOf, outcomeOfError, signalOf } from './job-requests';
import type { Workspace } from './workspace';

/**
 * Handles the requests that run in the trainer process. The server never constructs a spec's objects itself, because
 * that runs user code.
 */
export function serveTrain(connection: Connection, workspace: Workspace): void {
  const busyFolders = new Set<string>();

  async function run<Kind extends JobKind>(
    job: Job<Kind>,
    { trainingId, configFile, runFolder }: RunSpecParams,
    token: CancellationToken,
  ): Promise<TrainOutcome<ResultOf<Kind>>> {
    if (busyFolders.has(runFolder)) {
      const message = `Another training is writing to ${runFolder}. Wait for it, or cancel it.`;
      throw InputError.at({ file: configFile }, 'already-training', message);
    }

    busyFolders.add(runFolder);
    try {
      const onEvent = notifierOf(connection, trainingId);
      const summary = await forkTrainer(job, onEvent, signalOf(token));
      for (const line of formatResult(job.kind, summary).split('\n')) onEvent({ type: 'log', line });
      return { status: 'done', runFolder, summary };
    } finally {
      busyFolders.delete(runFolder);
    }
  }

  function typeSearchOf(configFile: string): { workingDirectory: string; types: string[] } {
    return { workingDirectory: workspace.workingDirectoryOf(configFile), types: [...workspace.folders] };
  }

  async function train({ trainingId, ...params }: TrainParams, token: CancellationToken): Promise<TrainOutcome> {
    const { configFile } = params;
    const request = await resolveConfigFile({ ...params, ...typeSearchOf(configFile) });
    return run(
      { kind: 'language', request },
      { trainingId, configFile, runFolder: runFolderOf(request.settings) },
      token,
    );
  }

  function runSpec(params: RunSpecParams, token: CancellationToken): Promise<TrainOutcome<RerankingResult>> {
    const { configFile, runFolder } = params;
    return run({ kind: 'spec', request: { configFile, runFolder, ...typeSearchOf(configFile) } }, params, token);
  }

  function experiment(
    { trainingId, request }: { trainingId: string; request: ExperimentRequest },
    token: CancellationToken,
  ): Promise<TrainOutcome<ExperimentResult>> {
    const configFile = request.experiment === 'translate' ? request.runFolder : request.configFile;
    const folder = experimentFolder(request);
    const job = { kind: 'experiment', request: { ...request, folder, ...typeSearchOf(configFile) } } as const;
    return run(job, { trainingId, configFile, runFolder: folder }, token);
  }

  handleRequest(connection, 'rerank/experiment', (params, token) => experiment(params, token).catch(outcomeOfError));
  handleRequest(connection, 'rerank/train', (params, token) => train(params, token).catch(outcomeOfError));
  handleRequest(connection, 'rerank/runSpec', (params, token) => runSpec(params, token).catch(outcomeOfError));
}
