import path from 'node:path';
import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { rerankConfigs } from '../configs/recognise-configs';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { latestRuns } from '../run-search/latest-runs';
import type { RunSearch } from '../run-search/run-search';
import { formatRunName } from '../runs/describe-run';
import { trainLanguage } from '../training/train-language';
import type { TrainingServices } from '../training/trainings';
import { isInside, projectFolderOf } from './project-folder';

export interface TrialServices extends TrainingServices {
  search: RunSearch;
}

/**
 * The latest run of the project that `file` belongs to. If there are several languages or configs, asks once. If there
 * is no run, offers to train, and calls `onTrained` afterwards.
 */
export async function chooseTrialRun(
  services: TrialServices,
  file: string,
  onTrained: () => unknown,
): Promise<RunEntry | undefined> {
  const latest = latestRuns(await findRuns(services));
  const remembered = latest.find((run) => placeOf(run) === services.workspaceState.get(keyOf(file)));
  if (remembered) return remembered;

  const [runConfigs, found] = await Promise.all([
    Promise.all(latest.map((run) => configOf(services, run))),
    rerankConfigs(services.server).find(),
  ]);
  const project = projectFolderOf(file, [
    ...runConfigs.flatMap((each) => each ?? []),
    ...found.map(({ fsPath }) => fsPath),
  ]);
  const own = latest.filter((_, i) => {
    const config = runConfigs[i];
    return config !== undefined && (project === undefined || isInside(config, project));
  });
  const measured = own.filter(({ scores }) => scores);
  const fitting = measured.length > 0 ? measured : own;
  if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : pickRun(services, file, fitting);

  const configs = found.filter(({ fsPath }) => path.dirname(fsPath) === project);
  showWarning("A feature is tried on a run's candidates, and this project has no run yet.", {
    async 'Train Language'() {
      const outcome = await trainLanguage(services, configs.length === 1 ? configs[0] : undefined);
      if (outcome?.status === 'done') await onTrained();
    },
  });
  return undefined;
}

/** Offers the runs of every project, and earlier runs too. */
export async function changeTrialRun(services: TrialServices, file: string): Promise<RunEntry | undefined> {
  return pickRun(services, file, await findRuns(services));
}

/** The run that is in this run's folder now, as training may have replaced it. */
export async function refreshRun({ server }: TrialServices, run: RunEntry): Promise<RunEntry> {
  const runs = await server.request('rerank/runs', { folders: [run.outputFolder] });
  return runs.find(({ runFolder }) => runFolder === run.runFolder) ?? run;
}

async function findRuns({ search }: TrialServices): Promise<RunEntry[]> {
  return (await search.find()).filter(({ kind, damage, isOriginal }) => kind === 'language' && !damage && !isOriginal);
}

async function configOf({ server }: TrialServices, { runFolder }: RunEntry): Promise<string | undefined> {
  const origin = await server.request('rerank/runOrigin', { runFolder }).catch(() => undefined);
  return origin?.kind === 'language' ? origin.params.configFile : undefined;
}

async function pickRun(services: TrialServices, file: string, runs: RunEntry[]): Promise<RunEntry | undefined> {
  const items = runs.map((run) => ({
    run,
    label: withoutIcons(formatRunName(run)),
    description: [run.scores && `MRR ${run.scores.mrr.toFixed(3)}`, run.isEarlier && 'earlier run']
      .filter(Boolean)
      .join(' · '),
    detail: withoutIcons(vscode.workspace.asRelativePath(run.runFolder)),
  }));
  const placeHolder = 'Choose the run to try the feature on';
  const picked = await vscode.window.showQuickPick(items, { title: 'Try feature', placeHolder, matchOnDetail: true });
  if (picked) await services.workspaceState.update(keyOf(file), placeOf(picked.run));
  return picked?.run;
}

function keyOf(file: string): string {
  return `trialRun ${path.dirname(file)}`;
}

function placeOf({ outputFolder, place }: RunEntry): string {
  return path.join(outputFolder, place);
}
