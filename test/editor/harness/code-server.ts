import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Host } from './install-host';

export interface LaunchOptions {
  host: Host;
  /** An empty folder for the profile. */
  home: string;
  settings: Record<string, unknown>;
  arguments: string[];
  vsix?: string;
}

export interface CodeServer {
  origin: string;
  stop(): Promise<void>;
}

/** Starts the host on a free loopback port, with its own profile. Node is kept off its PATH, as users may lack it. */
export async function startCodeServer({ host, home, vsix, ...launch }: LaunchOptions): Promise<CodeServer> {
  const command = [host.entry, ...createProfile(home, launch.settings)];
  // Without VSCODE_CLI, the editor would take another PATH from a login shell.
  const env = { PATH: linkTools(home), VSCODE_CLI: '1', HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: '{}' };
  if (vsix) installOnce(home, () => execFileSync(host.node, [...command, '--install-extension', vsix], { env }));

  // Use a new process group, so that killing it also kills the extension host, our server and any trainer.
  const server = spawn(host.node, [...command, ...launch.arguments], { env, detached: true });
  const exited = once(server, 'exit');
  const kill = (): void => {
    if (server.pid && server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', kill);

  const origin = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(output);
      if (address) resolve(address[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server did not start:\n${output}`)), reject);
  });

  async function stop(): Promise<void> {
    process.off('exit', kill);
    const folders = pathsOfExtensionHosts(Number(server.pid));
    kill();
    await exited;
    assert.ok(folders.includes(env.PATH), 'No extension host ran with the PATH that the editor was given.');
    const nodes = folders.flatMap((folder) => ['node', 'nodejs'].map((name) => path.join(folder, name)));
    assert.deepEqual(nodes.filter(fs.existsSync), [], 'The extension could find Node on its PATH.');
  }
  return { origin, stop };
}

let installed: { copy: string; home: string } | undefined;

/** Installing takes seconds, so later profiles get a copy of what the first installation wrote. */
function installOnce(home: string, install: () => void): void {
  const extensions = path.join(home, 'extensions');
  if (installed) {
    fs.cpSync(installed.copy, extensions, { recursive: true });
    const list = path.join(extensions, 'extensions.json');
    return fs.writeFileSync(list, fs.readFileSync(list, 'utf8').replaceAll(installed.home, home));
  }
  install();
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-extensions-'));
  process.once('exit', () => fs.rmSync(copy, { recursive: true, force: true }));
  fs.cpSync(extensions, copy, { recursive: true });
  installed = { copy, home };
}

/** Returns a folder that holds only the programs that the editor itself calls. */
function linkTools(home: string): string {
  const tools = path.join(home, 'bin');
  fs.mkdirSync(tools);
  for (const name of ['sh', 'bash', 'ps']) fs.symlinkSync(path.join('/bin', name), path.join(tools, name));
  return tools;
}

/** Returns the folders on the actual PATH of the group's extension hosts, which our server and trainer inherit. */
function pathsOfExtensionHosts(group: number): string[] {
  const read = (pid: string, name: string): string => {
    try {
      return fs.readFileSync(path.join('/proc', pid, name), 'utf8');
    } catch {
      // The process has just exited.
      return '';
    }
  };
  return fs
    .readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && /.*\) \S+ \d+ (\d+)/s.exec(read(pid, 'stat'))?.[1] === String(group))
    .filter((pid) => read(pid, 'cmdline').includes('--type=extensionHost'))
    .flatMap((pid) => /(?:^|\0)PATH=([^\0]*)/.exec(read(pid, 'environ'))?.[1].split(path.delimiter) ?? []);
}

/** Disables the editor's network access and its own prompts. */
const quietSettings = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Returns the arguments that select the profile. */
function createProfile(home: string, settings: Record<string, unknown>): string[] {
  const config = path.join(home, 'code-server.yaml');
  const data = path.join(home, 'data');
  fs.mkdirSync(path.join(data, 'User'), { recursive: true });
  fs.writeFileSync(path.join(data, 'User/settings.json'), JSON.stringify({ ...quietSettings, ...settings }));
  fs.writeFileSync(config, 'auth: none\nbind-addr: 127.0.0.1:0\n');
  return [
    `--config=${config}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${path.join(home, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
}
