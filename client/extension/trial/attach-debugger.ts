import * as vscode from 'vscode';
import type { DeclaredFeature } from '../../../server/src/protocol/authored-features';
import { showInformation } from '../feedback/notifications';

export interface DebuggerListener {
  onStop(): void;
  onRestart(): void;
  onFailure(): void;
}

/** Attaches VS Code's JavaScript debugger to the inspector at `address`. Disposing of the result detaches it. */
export function attachDebugger(
  address: string,
  feature: DeclaredFeature,
  listener: DebuggerListener,
): vscode.Disposable {
  let isDisposed = false;
  let root: vscode.DebugSession | undefined;
  const isRoot = (session?: vscode.DebugSession): boolean =>
    session?.configuration.websocketAddress === address && !session.parentSession;
  const isUnmarked = !hasBreakpoint(feature);
  const added = isUnmarked ? breakpointAtScoring(feature) : [];
  if (isUnmarked && added.length === 0)
    showInformation(
      `${feature.name} has no breakpoint, so it runs to the end. To set one, click left of a line number.`,
    );
  vscode.debug.addBreakpoints(added);

  const listeners = vscode.Disposable.from(
    // Detaching lets the process run on, so it must be stopped as the request is made, not when the session has ended.
    vscode.debug.registerDebugAdapterTrackerFactory('pwa-node', {
      createDebugAdapterTracker(session) {
        if (isRoot(session)) root = session;
        else if (!isRoot(session.parentSession)) return undefined;
        return {
          onWillReceiveMessage({ command, arguments: given }: { command?: string; arguments?: { restart?: boolean } }) {
            if (isDisposed) return;
            if (command === 'restart' || given?.restart === true) listener.onRestart();
            else if (command === 'disconnect' || command === 'terminate') listener.onStop();
          },
        };
      },
    }),
    vscode.debug.onDidTerminateDebugSession((session) => isRoot(session) && listener.onStop()),
  );

  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(feature.file));
  const fail = (): unknown => isDisposed || listener.onFailure();
  vscode.debug
    .startDebugging(folder, configurationOf(address, feature), { suppressSaveBeforeStart: true })
    .then((hasStarted) => hasStarted || fail(), fail);

  return new vscode.Disposable(() => {
    isDisposed = true;
    listeners.dispose();
    vscode.debug.removeBreakpoints(added);
    if (root) vscode.debug.stopDebugging(root).then(undefined, () => undefined);
  });
}

function configurationOf(address: string, { name }: DeclaredFeature): vscode.DebugConfiguration {
  const ownCode = `${__dirname.replaceAll('\\', '/')}/**`;
  return {
    type: 'node',
    request: 'attach',
    name: `Debug ${name}`,
    websocketAddress: address,
    // The files are compiled in memory, so breakpoints can be set only as each is about to run.
    pauseForSourceMap: true,
    outFiles: [],
    resolveSourceMapLocations: ['**', `!${ownCode}`],
    skipFiles: ['<node_internals>/**', ownCode],
    autoAttachChildProcesses: false,
    internalConsoleOptions: 'neverOpen',
  };
}

function hasBreakpoint({ files }: DeclaredFeature): boolean {
  const paths = files.map((file) => vscode.Uri.file(file).fsPath);
  return vscode.debug.breakpoints.some(
    (each) => each instanceof vscode.SourceBreakpoint && each.enabled && paths.includes(each.location.uri.fsPath),
  );
}

/** Stops only for the first candidate, so that Continue runs to the end. */
function breakpointAtScoring({ scoring }: DeclaredFeature): vscode.Breakpoint[] {
  if (!scoring) return [];
  const location = new vscode.Location(vscode.Uri.file(scoring.file), new vscode.Position(scoring.line - 1, 0));
  return [new vscode.SourceBreakpoint(location, true, undefined, '= 1')];
}
