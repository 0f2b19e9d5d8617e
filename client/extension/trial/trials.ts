import * as vscode from 'vscode';
import type { TrialPageMessage } from '../../../server/src/protocol/trial-panel';
import { messageOf } from '../../../server/src/protocol/message-of';
import { checkTrust } from '../configs/choose-config';
import { openLocation } from '../feedback/locations';
import { showError } from '../feedback/notifications';
import { saveFile } from '../results/save-file';
import { formatRunName } from '../runs/describe-run';
import { addToSpec } from './add-to-spec';
import { chooseFeature, isSameFeature, saveFeature } from './choose-feature';
import { askForSpec, chooseSpec } from './choose-spec';
import { changeTrialRun, chooseTrialRun, refreshRun, type TrialServices } from './choose-trial-run';
import { chooseWord } from './choose-word';
import { TrialPanel } from './trial-panel';
import { requestOf, type Subject, TrialRunner } from './trial-runner';

const NEEDS_TRUST = "Try and Debug run the workspace's code, so they need a trusted workspace.";

interface Shown {
  panel: TrialPanel;
  runner: TrialRunner;
  subject: Subject;
}

/** **Rerank: Try feature** and **Rerank: Debug feature**, and the one panel that they share. */
export class Trials implements vscode.Disposable {
  private shown: Shown | undefined;
  /** True while a command saves the feature's files, which must not start a second trial. */
  private isSaving = false;
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((document) => this.handleSave(document).catch(report)),
    vscode.workspace.onDidChangeConfiguration(() => this.shown?.panel.update({ tryOnSave: triesOnSave() })),
  );

  constructor(
    private readonly services: TrialServices,
    private readonly extension: vscode.Uri,
  ) {}

  /** A code lens passes the feature's file and name. */
  async tryFeature(...lens: unknown[]): Promise<void> {
    const subject = await this.chooseSubject('Try feature', lens, (...again) => this.tryFeature(...again));
    if (subject) await this.try(subject);
  }

  async debugFeature(...lens: unknown[]): Promise<void> {
    const subject = await this.chooseSubject('Debug feature', lens, (...again) => this.debugFeature(...again));
    if (subject) await this.debug(subject);
  }

  dispose(): void {
    this.listeners.dispose();
    this.shown?.panel.close();
  }

  private async chooseSubject(
    title: string,
    lens: unknown[],
    onTrained: (file: string, name: string) => unknown,
  ): Promise<Subject | undefined> {
    const { services } = this;
    const feature = checkTrust(NEEDS_TRUST) && (await chooseFeature(services.server, title, lens));
    if (!feature) return undefined;
    const run = await chooseTrialRun(services, feature.file, async () => {
      // The results of the training have covered the code.
      await openLocation(feature);
      await onTrained(feature.file, feature.name);
    });
    const spec = run && (await chooseSpec(services.workspaceState, feature));
    return run && spec !== undefined ? { feature, spec, run } : undefined;
  }

  private async try(subject: Subject): Promise<void> {
    const shown = this.show(await this.save(subject));
    shown.panel.reveal(subject.feature.name);
    shown.runner.try(shown.subject);
  }

  private async debug(subject: Subject, given?: string): Promise<void> {
    const trial =
      this.shown && isSameFeature(this.shown.subject.feature, subject.feature)
        ? this.shown.panel.state.trial
        : undefined;
    const word = given ?? (await chooseWord(this.services.server, subject.run.runFolder, trial));
    if (word === undefined) return;
    const shown = this.show(await this.save(subject));
    shown.panel.reveal(subject.feature.name);
    // The debugger shows the code in the active column, which must not be the panel's.
    await vscode.window.showTextDocument(vscode.Uri.file(subject.feature.file), { viewColumn: shown.panel.codeColumn });
    shown.runner.debug(shown.subject, word, () => void this.debug(subject, word).catch(report));
  }

  private async save({ feature, spec, run }: Subject): Promise<Subject> {
    this.isSaving = true;
    try {
      return {
        spec,
        feature: await saveFeature(this.services.server, feature),
        run: await refreshRun(this.services, run),
      };
    } finally {
      this.isSaving = false;
    }
  }

  private async handleSave({ languageId, uri }: vscode.TextDocument): Promise<void> {
    const { shown } = this;
    if (!shown || languageId !== 'typescript' || uri.scheme !== 'file') return;
    shown.runner.markOld();
    if (this.isSaving || shown.runner.isDebugging || !triesOnSave()) return;
    const run = await refreshRun(this.services, shown.subject.run);
    if (this.shown === shown && run.runFolder === shown.subject.run.runFolder)
      shown.runner.try(this.show({ ...shown.subject, run }).subject);
  }

  private show(subject: Subject): Shown {
    const { feature, spec, run } = subject;
    const heading = { feature: spec, hasMembers: feature.members.length > 0, run: formatRunName(run) };
    if (this.shown) {
      const { panel, subject: before } = this.shown;
      if (!isSameFeature(before.feature, feature)) panel.update({ trial: undefined });
      if (panel.state.feature !== spec || panel.state.run !== heading.run) panel.update({ isOld: true });
      panel.update(heading);
      return Object.assign(this.shown, { subject });
    }
    const state = { ...heading, tryOnSave: triesOnSave(), errors: [], isOld: false, output: [] };
    const panel = new TrialPanel(this.extension, state, {
      onMessage: (message) => this.receive(message, shown),
      onClose: () => {
        shown.runner.dispose();
        this.shown = undefined;
      },
    });
    const shown: Shown = { panel, runner: new TrialRunner(this.services.server, panel), subject };
    return (this.shown = shown);
  }

  private async receive(message: TrialPageMessage, { panel, runner, subject }: Shown): Promise<unknown> {
    const { services } = this;
    switch (message.type) {
      case 'ready':
        return panel.update();
      case 'try':
        return this.try(subject);
      case 'debug':
        return this.debug(subject, message.word);
      case 'cancel':
        return runner.cancel();
      case 'changeRun': {
        const run = await changeTrialRun(services, subject.feature.file);
        return run && this.try({ ...subject, run });
      }
      case 'setMembers': {
        const spec = await askForSpec(services.workspaceState, (await this.save(subject)).feature);
        return spec !== undefined && this.try({ ...subject, spec });
      }
      case 'addToSpec':
        return addToSpec(services, requestOf(subject), panel.codeColumn);
      case 'tryOnSave':
        return setTryOnSave(message.isOn).finally(() => panel.update({ tryOnSave: triesOnSave() }));
      case 'openProblem': {
        const problems = message.list === 'errors' ? panel.state.errors : panel.state.trial?.warnings;
        const problem = problems?.at(message.index);
        return problem && openLocation(problem, panel.codeColumn);
      }
      case 'save':
        return saveFile(services.server, subject.run.runFolder, message.fileName, message.content);
    }
  }
}

function report(error: unknown): void {
  showError(messageOf(error));
}

function triesOnSave(): boolean {
  return vscode.workspace.getConfiguration('rerank').get('tryOnSave') === true;
}

/** Changes the user's setting, unless the workspace has its own, which would hide the change. */
async function setTryOnSave(isOn: boolean): Promise<void> {
  const settings = vscode.workspace.getConfiguration('rerank');
  const { Global, Workspace } = vscode.ConfigurationTarget;
  await settings.update(
    'tryOnSave',
    isOn,
    settings.inspect('tryOnSave')?.workspaceValue === undefined ? Global : Workspace,
  );
}
