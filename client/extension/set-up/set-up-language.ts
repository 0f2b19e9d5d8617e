import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import { canTrain, type SetUpPlan, type SetUpRequest } from '../../../server/src/protocol/set-up';
import { checkTrust, TRAINING_NEEDS_TRUST } from '../configs/choose-config';
import { offerToSave } from '../configs/offer-to-save';
import { readTrainingOptions } from '../configs/training-options';
import { completeStep } from '../feedback/walkthrough';
import type { Server } from '../server/server';
import { validateLanguageName } from '../training/language-name';
import { startTraining } from '../training/train-language';
import type { TrainingServices } from '../training/trainings';
import { correctInput } from './correct-input';
import { chooseAction } from './overview';
import { browse, pickFirstPaths, SET_UP_TITLE } from './pick-paths';

/** **Rerank: Set up a language**. `selected` is the Explorer's selection. Returns undefined if no training started. */
export async function setUpLanguage(
  services: TrainingServices,
  selected: readonly vscode.Uri[],
): Promise<TrainOutcome | undefined> {
  if (!checkTrust(TRAINING_NEEDS_TRUST)) return undefined;
  const { server } = services;
  const paths = selected.length > 0 ? selected.map(({ fsPath }) => fsPath) : await pickFirstPaths();
  if (paths.length === 0 || !(await offerToSave())) return undefined;

  let request: SetUpRequest = { paths };
  let plan = await readPlan(server, request);
  let chosenFolder: string | undefined;
  while (plan) {
    const folder = chosenFolder ?? defaultFolder(plan);
    const action = await chooseAction(plan, folder);
    if (action === undefined) break;

    let changed: SetUpRequest | undefined;
    if (action === 'place') chosenFolder = (await askForFolder(folder)) ?? chosenFolder;
    else if (action === 'files' || action === 'folders') changed = withPaths(request, await browse(action));
    else if (action === 'train') changed = await withLanguage(request, plan);
    else changed = await correctInput(action, plan, request);
    if (!changed) continue;

    const shown: SetUpPlan = plan;
    request = changed;
    plan = await readPlan(server, request);
    // The language can change how the files are read. The user must see that before training.
    if (action === 'train' && plan && request.language && isAsShown(plan, shown)) {
      const { language, choices } = request;
      const configFile = await server.request('rerank/writeConfig', { folder, language, choices, keys: plan.keys });
      completeStep('setUp');
      const settings = vscode.workspace.getConfiguration('rerank', vscode.Uri.file(configFile));
      return startTraining(services, { configFile, language, ...readTrainingOptions(configFile, settings) });
    }
  }
  return undefined;
}

/** Returns undefined if the user cancels. */
function readPlan(server: Server, request: SetUpRequest): Thenable<SetUpPlan | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Reading your files', cancellable: true };
  return vscode.window.withProgress(options, (_, token) =>
    server.request('rerank/planSetUp', request, token).catch((error: unknown) => {
      if (token.isCancellationRequested) return undefined;
      throw error;
    }),
  );
}

function isAsShown(plan: SetUpPlan, shown: SetUpPlan): boolean {
  return canTrain(plan) && JSON.stringify(plan.keys) === JSON.stringify(shown.keys);
}

/** Files outside the workspace may be among Paratext's own projects, so the config goes into the workspace. */
function defaultFolder({ folder }: SetUpPlan): string {
  if (vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder))) return folder;
  return vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath ?? folder;
}

function withPaths(request: SetUpRequest, added: readonly string[]): SetUpRequest | undefined {
  return added.length === 0 ? undefined : { ...request, paths: [...request.paths, ...added] };
}

async function withLanguage(request: SetUpRequest, plan: SetUpPlan): Promise<SetUpRequest | undefined> {
  const name = await vscode.window.showInputBox({
    title: `${SET_UP_TITLE}: its name`,
    prompt: 'The code or the name of the language. The results get this name.',
    placeHolder: 'Such as sw, or Swahili',
    value: request.language ?? plan.suggestedLanguage,
    ignoreFocusOut: true,
    validateInput: (value) => validateLanguageName(value.trim()),
  });
  return name === undefined ? undefined : { ...request, language: name.trim() };
}

async function askForFolder(current: string): Promise<string | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose where to keep the set-up and the results',
    openLabel: 'Keep Here',
    defaultUri: vscode.Uri.file(current),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return chosen?.[0].fsPath;
}
